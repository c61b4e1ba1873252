"""A release on disk: writing it whole, and reading, comparing and certifying it."""
