"""Languages other than English: what CLDR knows of each, and the agreement of three."""
