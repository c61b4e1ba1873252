"""Vocabulary, units, families and rules: validated YAML that users can extend."""

from catalint.knowledge.base import Knowledge
from catalint.knowledge.loader import load_knowledge

__all__ = ["Knowledge", "load_knowledge"]
