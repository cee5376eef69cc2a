"""Writes grammars, games and graphs in the forms that other tools read."""
