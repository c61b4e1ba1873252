"""Where an example's numbers come from: its own text, and the part that it is about."""
