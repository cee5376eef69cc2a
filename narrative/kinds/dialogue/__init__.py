"""`dialogue`: conversations, as nodes of lines and choices."""
