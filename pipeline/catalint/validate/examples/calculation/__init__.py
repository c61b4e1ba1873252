"""One step of an example, recomputed, and the number to blame where it fails."""
