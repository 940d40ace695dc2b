"""The columns that the user chose, kept for the next export with the same headers."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Mapping

from qgis.core import QgsSettings

from ....core.intake.columns.roles import ROLES

GROUP = "EpiGTA/columns-1"  # the number is the version of what is kept


def remember_columns(kind: str, headers: Iterable[str], named: Mapping[str, str]) -> None:
    """Keep each role's column in the user's profile, or forget them if there is none."""
    if named:
        QgsSettings().setValue(_key(kind, headers), json.dumps(named))
    else:
        QgsSettings().remove(_key(kind, headers))


def recall_columns(kind: str, headers: Iterable[str]) -> dict[str, str]:
    """What was kept for these headers, in any order."""
    try:
        named = json.loads(QgsSettings().value(_key(kind, headers), "{}"))
        return {role: str(name) for role, name in named.items() if role in ROLES[kind]}
    except (ValueError, TypeError, AttributeError):
        return {}


def _key(kind: str, headers: Iterable[str]) -> str:
    digest = hashlib.sha256(json.dumps(sorted(set(headers))).encode()).hexdigest()
    return f"{GROUP}/{kind}-{digest[:20]}"
