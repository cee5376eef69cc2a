"""Puts a plan into words."""
