"""Lines that scan and rhyme."""
