"""Texts with the rule behind each of their spans."""
