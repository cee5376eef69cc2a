"""What an owner can ask of a bot, beside posting."""
