"""Step 4: series, names, operating points, and the joins between tables."""
