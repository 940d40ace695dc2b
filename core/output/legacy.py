"""The two files of the TerraView plug-in, which its R scripts read with `read.table`."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from ..clean_network import Farms
from ..engine.models import Model
from ..simulation.results.history import History

TOTALS = ("Simulacao", "dia", "Fazendas", "Animais", "TotalAnimais")
INFECTED_FARMS = ("Simulacao", "dia", "CodFazenda")


class LegacyFiles:
    """Written batch by batch, since they can be huge."""

    def __init__(self, folder: Path, model: Model, farms: Farms) -> None:
        self._columns = len(TOTALS) if model.follows_animals else 3
        self._codes = np.array([_for_r(code) for code in farms.id], object)
        self._totals = folder / f"saida{model.legacy_name}.txt"
        self._farms = folder / f"idfazendascontaminas_{model.legacy_name}.txt"
        _append(self._totals, [TOTALS[: self._columns]])
        _append(self._farms, [INFECTED_FARMS])

    def write(self, history: History) -> None:
        """Add a batch's runs, numbered from 1."""
        totals = history.totals().iloc[:, : self._columns].to_numpy(copy=True)
        totals[:, 0] += 1
        _append(self._totals, totals.tolist())
        for run, day, farm in history.infected_farms():
            _append(self._farms, zip((run + 1).tolist(), day.tolist(), self._codes[farm]))


def _append(path: Path, rows: Iterable[Iterable[object]]) -> None:
    with path.open("a", encoding="utf-8", newline="") as file:
        file.writelines("\t".join(map(str, row)) + "\n" for row in rows)


def _for_r(code: str) -> str:
    """The code in quotes where R would split it, cut it at a #, or take it for a string's start."""
    if re.fullmatch(r"\w[\w./-]*", code):
        return code
    return '"' + re.sub(r'\\+(?="|$)', r"\g<0>\g<0>", code).replace('"', '\\"') + '"'
