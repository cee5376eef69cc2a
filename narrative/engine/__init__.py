"""Loads content into symbols, compiles their rules, and runs them."""
