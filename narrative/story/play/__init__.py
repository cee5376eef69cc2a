"""A story as a game."""
