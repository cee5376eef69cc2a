"""A grammar in translation: its own logic runs, and the translator's words are shown."""
