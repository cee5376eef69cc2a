"""Estimates from the delete relaxation, in which nothing is ever undone."""
