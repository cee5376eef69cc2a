"""`table`: its rows as records, and the odds of a roll table."""
