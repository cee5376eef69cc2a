"""Counts, lists and samples a grammar's texts."""
