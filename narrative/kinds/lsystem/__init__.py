"""`lsystem`: parallel rewriting, given as text or drawn by a turtle."""
