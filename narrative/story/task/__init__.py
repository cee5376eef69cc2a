"""One task model for every story: terms, grounding and transitions."""
