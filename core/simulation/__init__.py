"""From settings to runs of the engine, and their result."""
