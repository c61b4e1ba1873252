"""Checked values to the dataset, the findings and the metrics of a release."""
