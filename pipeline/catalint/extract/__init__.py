"""Source files to documents: grids and passages with positions."""

from catalint.extract.codec import document_from_json, document_to_json
from catalint.extract.discover import find_sources
from catalint.extract.second_opinion import SecondOpinion
from catalint.extract.stage import extract, read_source

__all__ = [
    "SecondOpinion",
    "document_from_json",
    "document_to_json",
    "extract",
    "find_sources",
    "read_source",
]
