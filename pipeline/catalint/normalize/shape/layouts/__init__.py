"""Each way of printing a list, brought to one: a header on top, and a product to a row."""
