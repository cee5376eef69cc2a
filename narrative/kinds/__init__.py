"""The built-in generator kinds, one to a module."""
