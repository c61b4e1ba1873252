"""The vocabulary with which stated facts and design guidance are read."""

from catalint.model.config import Strict


class StatementKnowledge(Strict):
    """The `statements` section."""
