"""The study that Pena made with the TerraView plug-in."""
