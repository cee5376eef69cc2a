"""The Lark grammars for rule text and expressions, and their trees."""
