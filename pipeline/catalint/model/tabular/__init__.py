"""Records as tables, with the schemas that hold them."""
