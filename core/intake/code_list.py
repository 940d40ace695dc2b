"""A text file with one farm code on each line."""

from __future__ import annotations

import hashlib
from pathlib import Path

from ..errors import InputError
from ..language import tr
from .encodings import MIXED, guess_encoding, marked_encoding
from .roles import guess_columns


def read_code_list(path: str) -> list[str]:
    """The codes, without a header such as `id`, quotes or empty lines."""
    content = _content(path)
    text = content.decode(marked_encoding(content[:1024]) or guess_encoding([content]), MIXED)
    codes = [code for line in text.splitlines() if (code := line.strip().strip('",;').strip())]
    if codes and "id" in guess_columns(codes[:1], "farms"):
        del codes[0]
    if not codes:
        raise InputError(tr("{file} holds no farm code. Write one on each line.").format(file=path))
    return codes


def code_list_digest(path: str) -> str:
    """The file's SHA-256."""
    return hashlib.sha256(_content(path)).hexdigest()


def _content(path: str) -> bytes:
    try:
        return Path(path).read_bytes()
    except OSError as error:
        message = tr("The file {file} cannot be read: {reason}.")
        raise InputError(message.format(file=path, reason=error.strerror)) from error
