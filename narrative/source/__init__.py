"""Files to located nodes: encodings, YAML, JSON, lists and tables."""
