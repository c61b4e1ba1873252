"""`catalint serve`: the report with the documents behind it, and the means to mend them."""
