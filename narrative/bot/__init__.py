"""Scheduled posts that are never doubled, lost or broken."""
