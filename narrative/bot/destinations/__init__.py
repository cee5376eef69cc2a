"""The places that a bot posts to, each behind the interface in `base`."""
