"""The benchmark's figures in words: beside their limits, and as docs/performance.md has them."""

import os
import platform
import re
from pathlib import Path

import numpy as np

MACHINE = "Measured on "
HEADER = """\
| Case | Seconds | CPU seconds | Y | GiB | Found | Limits | Verdict |
|---|--:|--:|--:|--:|---|---|---|"""


def machine(unit):
    listed = Path("/proc/cpuinfo")
    model = listed.exists() and re.search(r"model name\s*: (.+)", listed.read_text())
    gib = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return (
        f"{MACHINE}{os.cpu_count()} cores ({model[1] if model else platform.machine()}) and "
        f"{gib:.0f} GiB, with Python {platform.python_version()} and numpy {np.__version__}. "
        f"Y was {unit:.3f} s."
    )


def figure(value):
    if value is None:
        return ""
    return f"{value:,.0f}" if value >= 10 else f"{value:#.2g}".rstrip(".")


def row_start(case):
    return f"| `{case.name}` |"


class Row:
    """A case's figures. `measured` holds them, and those of the earlier cases, by name."""

    def __init__(self, case, measured, unit):
        self.case, found = case, measured[case.name]
        self.seconds, self.cpu, self.gib = map(found.get, ("seconds", "cpu", "gib"))
        self.in_y, self.ratio, notes = None, None, [found["note"]]
        if self.seconds is not None:
            self.in_y = self.seconds / unit
            other = measured.get(case.ratio.other, {}) if case.ratio else {}
            if other.get("seconds"):
                work = found["work"] / other["work"] if case.ratio.per else 1
                self.ratio = self.seconds / other["seconds"] / work
                per = case.ratio.per and f", per {case.ratio.per}"
                notes.append(f"{figure(self.ratio)} times as long as `{case.ratio.other}`{per}")
        self.note = "; ".join(filter(None, notes))

    def published(self):
        return self._line(
            self.case.title, *map(figure, (self.seconds, self.in_y, self.gib)), self.note
        )

    def with_limits(self):
        case = self.case
        limits = [
            (self.in_y, case.most_y, "Y"),
            (self.seconds, case.most_seconds, "s"),
            (self.gib, case.most_gib, "GiB"),
            (self.ratio, case.ratio and case.ratio.most, "times"),
        ]
        within = {f"{most:.3g} {unit}": it <= most for it, most, unit in limits if it and most}
        beyond = [limit for limit in within if not within[limit]]
        verdict = f"BEYOND {', '.join(beyond)}" if beyond else "within" * bool(within)
        numbers = map(figure, (self.seconds, self.cpu, self.in_y, self.gib))
        return self._line(*numbers, self.note, ", ".join(within), verdict)

    def _line(self, *cells):
        return f"{row_start(self.case)} {' | '.join(cells)} |"


def rewrite(page, start, line):
    """Put a line in the place of the page's one that starts so."""
    lines = page.read_text(encoding="utf-8").split("\n")
    if sum(old.startswith(start) for old in lines) != 1:
        raise SystemExit(f"{page} must have one line that starts with: {start}")
    lines = [line if old.startswith(start) else old for old in lines]
    page.write_text("\n".join(lines), encoding="utf-8")
