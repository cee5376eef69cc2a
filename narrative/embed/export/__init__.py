"""Writes a grammar in the forms that other tools read."""
