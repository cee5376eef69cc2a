"""The world model of stories, the searches for their plots, and their telling."""
