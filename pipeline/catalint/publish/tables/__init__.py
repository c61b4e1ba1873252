"""The tables of the dataset."""
