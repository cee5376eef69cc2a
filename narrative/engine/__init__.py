"""Resolve, compile, run; sessions; the kind and modifier registries."""
