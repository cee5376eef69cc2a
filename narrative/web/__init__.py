"""The engine in a browser: a page to share, and a module for web games."""
