"""A local page where a writer edits a grammar beside what it makes."""
