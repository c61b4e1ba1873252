"""Words to lines, formulas and paragraphs."""
