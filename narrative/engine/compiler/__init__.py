"""Compiles rules to Python functions."""
