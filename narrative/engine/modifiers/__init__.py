"""The modifiers that can follow a dot in a tag."""
