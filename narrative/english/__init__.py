"""English articles, plurals, tenses, comparison, numbers, casing and pronouns."""
