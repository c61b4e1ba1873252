"""Worked examples, read and recomputed: their arithmetic, inputs, constants, units and parts."""

from catalint.validate.examples.checker import check_examples

__all__ = ["check_examples"]
