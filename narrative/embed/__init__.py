"""Ways into the engine from other programs: a server, and exports."""
