"""Narrative planning: tasks, the searches for their plans, and the telling of those."""
