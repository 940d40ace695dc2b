"""Translation of users' text, without Qt: the plugin supplies the translator."""

from __future__ import annotations

from typing import Callable

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    """Send every later `tr` through `translate`."""
    global _translate
    _translate = translate


def tr(text: str) -> str:
    """The text in the user's language. Fill in `{names}` afterwards, with `format`."""
    return _translate(text)


def tr_later(text: str) -> str:
    """Mark text that is defined at import, and passed to `tr` where it is shown."""
    return text
