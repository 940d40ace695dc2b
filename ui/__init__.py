"""Every way in: dialog, layers, charts, Processing and the command line."""
