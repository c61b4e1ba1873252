"""Recording reviewers' decisions, for `catalint review`."""
