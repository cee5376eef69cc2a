"""The steps of a turn: what is due, what is already out, and sending the rest."""
