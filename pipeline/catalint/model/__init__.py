"""The records that pass between stages. Internal: see docs/architecture.md."""
