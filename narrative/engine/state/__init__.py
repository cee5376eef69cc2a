"""What lasts from one text to the next: a session's state, and its saved form."""
