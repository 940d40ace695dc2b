"""The sample's findings: an invented outbreak in the last four days of its GTAs.

The first focus bought animals on 15 May, from a farm that nobody has visited yet. It sold to the
second focus on 20 May, which sold on three days later. The third focus is its neighbour, 800 m
away. Of its other two buyers, one was found clear and one awaits a visit.
"""

from __future__ import annotations

import pandas as pd

_COLUMNS = ["farm", "date", "result", "lesion age (days)", "cull date"]
_FINDINGS = [
    ("16015", "2025-05-28", "focus", "8", "2025-05-30"),
    ("11041", "2025-05-29", "clear", "", ""),
    ("16053", "2025-05-29", "clear", "", ""),
    ("21044", "2025-05-30", "focus", "5", "2025-05-31"),
    ("16012", "2025-05-30", "clear", "", ""),
    ("16001", "2025-05-31", "focus", "2", ""),
]


def make_findings() -> pd.DataFrame:
    """The visits so far, as a veterinarian would list them."""
    return pd.DataFrame(_FINDINGS, columns=_COLUMNS)
