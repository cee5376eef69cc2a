"""Evaluates conditions, effects, ranges and dice."""
