"""Choosing and sizing a shaft connection from the published dataset."""

from catalint.sizing.request import Grip, Hub, Key, Load
from catalint.sizing.results import Candidate, Selection
from catalint.sizing.selection import select

__all__ = ["Candidate", "Grip", "Hub", "Key", "Load", "Selection", "select"]
