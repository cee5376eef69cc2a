"""Picks among options, for any kind that has them."""
