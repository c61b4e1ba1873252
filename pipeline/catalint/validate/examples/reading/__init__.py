"""From passages and cells to examples: their figures, formulas and steps."""
