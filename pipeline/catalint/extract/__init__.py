"""Source files to documents: grids and passages with positions."""

from catalint.extract.codec import document_from_json, document_to_json
from catalint.extract.discover import find_sources
from catalint.extract.second_opinion import SecondOpinion
from catalint.extract.stage import Extracted, extract, extract_each, read_source

__all__ = [
    "Extracted",
    "SecondOpinion",
    "document_from_json",
    "document_to_json",
    "extract",
    "extract_each",
    "find_sources",
    "read_source",
]
