"""Charts and maps drawn with matplotlib, for the results panel, files and the report."""
