"""What `check`, `stats` and `graph` say of a story."""
