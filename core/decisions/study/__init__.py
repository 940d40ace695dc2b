"""The TerraView plug-in's study."""
