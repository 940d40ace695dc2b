"""Comparison of names as people type them."""

from __future__ import annotations

import unicodedata


def fold(text: str) -> str:
    """The text without case, accents or extra spaces."""
    letters = unicodedata.normalize("NFKD", text)
    return " ".join("".join(c for c in letters if not unicodedata.combining(c)).casefold().split())
