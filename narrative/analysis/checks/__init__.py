"""Finds a grammar's mistakes without running it."""
