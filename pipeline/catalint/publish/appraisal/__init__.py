"""What each value and part is, and how far it can be trusted."""
