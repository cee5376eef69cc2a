"""What stops a runaway text: overflows, the recursion limit and interrupts."""
