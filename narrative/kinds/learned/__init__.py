"""The statistical layer: kinds that learn from lists of words and from prose."""
