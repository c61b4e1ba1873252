"""Telling what the steps had to mend or guess, and what they could not read."""
