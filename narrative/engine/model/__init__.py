"""A loaded grammar: its symbols, their kinds, and what each name refers to."""
