"""Questions about a grammar as a whole: check, count, coverage and traces."""
