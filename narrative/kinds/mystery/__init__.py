"""`mystery`: a case made from linked facts, after DATA Agent (Green and others, 2018)."""
