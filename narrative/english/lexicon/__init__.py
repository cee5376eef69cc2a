"""The forms and classes of single words."""
