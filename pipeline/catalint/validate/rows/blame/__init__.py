"""From failed trials to findings."""
