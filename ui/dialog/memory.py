"""Choices kept in the QGIS project."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProject

from ...core.errors import InputError
from ...core.language import tr
from ...core.stored import values_of
from ...core.version import FORMAT

SCOPE = "EpiGTA"


def remember(key: str, values: Mapping[str, Any]) -> None:
    """Keep values that JSON can hold."""
    text = json.dumps({"format": FORMAT, "settings": values})
    QgsProject.instance().writeEntry(SCOPE, key, text)


def recall(key: str) -> dict[str, Any]:
    """What was kept, if anything. Choices kept by a later version raise an `InputError`."""
    text = QgsProject.instance().readEntry(SCOPE, key)[0]
    try:
        record = json.loads(text or "{}")
    except ValueError:
        raise InputError(tr("The choices kept in this project cannot be read.")) from None
    return values_of(record, tr("This project"))
