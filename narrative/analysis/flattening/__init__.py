"""Reduces a grammar to plain Tracery rules."""
