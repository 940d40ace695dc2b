"""What every command gives back."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping

import pandas as pd

from .clean_network import Network
from .options import Options


class Outcome(ABC):
    """A finished job. Front ends print its summary, and draw or write its tables."""

    settings: Options
    """As used: with the seed, the dates and every other default filled in."""

    @abstractmethod
    def tables(self) -> dict[str, pd.DataFrame]:
        """Each result table, by its file's name without `.csv`; the main one first."""

    @abstractmethod
    def summary(self) -> list[str]:
        """A few translated lines on what was read, assumed and found."""

    def warnings(self) -> list[str]:
        """Translated lines that the user should see before trusting the result."""
        return list(vars(self).get("_added_warnings", ()))

    def add_warnings(self, lines: Iterable[str]) -> None:
        """Add what is found beside the job itself, as that its folder holds earlier results."""
        vars(self).setdefault("_added_warnings", []).extend(lines)  # even to a frozen outcome

    def digests(self) -> Mapping[str, str]:
        """The SHA-256 of each input, by its name."""
        return {}


class NetworkOutcome(Outcome):
    """That of a job on GTAs, which passes on what reading them found."""

    network: Network

    def warnings(self) -> list[str]:
        return [*super().warnings(), *self.network.quality.warnings]

    def digests(self) -> Mapping[str, str]:
        return self.network.quality.digests


def stacked(tables: Mapping[str, pd.DataFrame], column: str) -> pd.DataFrame:
    """Tables one below the other, each with its name in a first column."""
    return pd.concat(tables, names=[column]).reset_index(column).reset_index(drop=True)
