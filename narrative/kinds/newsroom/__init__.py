"""`newsroom`: reports from desks, on a world that lasts or on rows of data."""
