"""Files, pictures and worker processes, as every stage uses them."""
