"""Pixels to words and rules. These modules need the OCR extra."""
