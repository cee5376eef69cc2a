"""Classical and intentional searches, the planners that run them, and a validator."""
