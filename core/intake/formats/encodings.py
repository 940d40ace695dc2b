"""The encoding of text that does not declare one."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterable

from ...language import tr

WINDOWS = "cp1252"
NAMES = {WINDOWS: "Windows-1252", "cp850": "DOS 850", "mac_roman": "Mac Roman"}
MIXED = "epigta-windows"
"""An error handler that reads as Windows-1252 whatever bytes the encoding cannot."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_PORTUGUESE = re.compile("[áàâãçéêíóôõúºª°]|(?<![a-z])[ÁÂÃÇÉÊÍÓÔÕÚ]")
_UTF8_LETTER = re.compile(rb"\xc3[\x80-\xbf]")
_ACCENTED = re.compile(rb"[ -~]?[\x80-\xff]+")


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a file's first bytes give away."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    for encoding, zeros in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if zeros.count(0) > 0.8 * len(zeros) and head.count(0) < 0.6 * len(head):
            return encoding
    return None


def guess_encoding(blocks: Iterable[bytes]) -> str:
    """UTF-8 if the bytes can be; otherwise the code page in which they look most Portuguese."""
    decoder = codecs.getincrementaldecoder("utf-8")()
    has_utf8 = False
    for block in blocks:
        has_utf8 = has_utf8 or (not block.isascii() and bool(_UTF8_LETTER.search(block)))
        try:
            decoder.decode(block)
        except UnicodeDecodeError as error:
            if has_utf8:  # files that were joined end to end
                break
            sample = b" ".join(_ACCENTED.findall(block[max(0, error.start - 4) :][: 1 << 16]))
            return max(NAMES, key=lambda n: len(_PORTUGUESE.findall(sample.decode(n, "ignore"))))
    return "utf-8"


def encoding_notes(table: str, encoding: str) -> tuple[str, ...]:
    """A line for the summary, if the encoding was a guess among code pages."""
    if encoding not in NAMES:
        return ()
    return (tr("{table} was read as {encoding}.").format(table=table, encoding=NAMES[encoding]),)


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode(WINDOWS, "replace"), error.end


codecs.register_error(MIXED, _as_windows)
