# What reviewers have decided about the findings. `catalint review` adds to this file and keeps
# your comments; docs/review.md describes the entries.
schema_version: 1
decisions:
