"""Epistemic states and their revision."""
