"""Reads data files: tables, word lists and linked facts."""
