"""The vocabulary and constants with which worked examples are read."""

from catalint.model.config import Strict


class ExampleKnowledge(Strict):
    """The `examples` section."""
