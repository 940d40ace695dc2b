"""The release, the version of the formats that it stores, and those of the packages it needs."""

import re
from types import ModuleType

VERSION = "1.1.0"
FORMAT = 1
# As pyproject.toml has them. QGIS installs a plugin without reading that file.
OLDEST = {
    "numpy": "1.22",
    "pandas": "1.5",
    "networkx": "2.8",
    "matplotlib": "3.5.1",
    "distributed": "2024.8",
}


def is_too_old(package: ModuleType) -> bool:
    """Whether one of those packages is older than EpiGTA needs."""
    found, oldest = (
        [int(part) for part in re.findall(r"\d+", version)[:3]]
        for version in (package.__version__, OLDEST[package.__name__])
    )
    return found < oldest
