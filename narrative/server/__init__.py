"""Answers other programs, over HTTP or JSON lines."""
