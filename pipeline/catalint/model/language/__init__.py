"""Text as catalogs print it, and as findings word it."""
