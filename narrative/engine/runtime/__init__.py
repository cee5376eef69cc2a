"""What exists while a text is being made: the run, its rules and its values."""
