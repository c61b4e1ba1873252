"""A library taken one batch of related sources at a time, each result kept for the next run."""
