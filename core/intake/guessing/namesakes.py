"""Codes that name one farm only within their municipality or state."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import pandas as pd

from ...clean_network import Mend
from ...language import tr
from ..columns.cells import texts_of
from ..columns.clues import end_of
from ..columns.codes import bare
from .codes import ENDS, Thing, thing_in
from .looks import Guess, Look

_USUAL_SLIPS = 0.2  # of the codes that recur: fewer may have moved, or be spelt in two ways


class Placed(NamedTuple):
    """A role of codes in a table, and the header of the places beside them."""

    guess: Guess
    role: str
    place: str

    def as_one(self) -> str:
        """The entry of the setting `column` that joins the two."""
        return f"{self.guess.kind}.{self.role}={self.guess.columns[self.role][0]}+{self.place}"


def question_namesakes(guesses: Sequence[Guess]) -> None:
    """Warn where the same codes stand beside different places, and offer to join the two."""
    roles = [(it, role) for it in guesses for role in (*ENDS, "id") if role in it.columns]
    if any(len(guess.columns[role]) > 1 or guess.municipal for guess, role in roles):
        return
    for is_place in (_is_geocode, _is_town, _is_state):
        placed = [
            Placed(guess, role, place)
            for guess, role in roles
            if (place := _beside(guess, role, is_place))
        ]
        join = Mend(tr("Join code and place"), {"column": [it.as_one() for it in placed]})
        mends = [join] if len(placed) == len(roles) else []
        for guess in guesses:
            own = [it for it in placed if it.guess is guess]
            if own and (code := _shared_code(own)):
                warning = tr(
                    "In {table}, codes such as “{code}” stand beside several places in {columns}, "
                    "and each counts as one farm. If codes start again in each place, take both "
                    "columns as the code."
                )
                guess.doubt(warning, *mends, code=code, columns=", ".join(it.place for it in own))
                return


def _beside(guess: Guess, role: str, is_place: Callable[[Look], bool]) -> str:
    """The header of such places that speaks of the same end of the GTA, or of none."""
    own = (look for look in guess.looks.values() if (end_of(look.header) or "id") == role)
    return next((it.header for it in own if not it.says("person") and is_place(it)), "")


def _is_geocode(look: Look) -> bool:
    return look.says("municipality") and thing_in(look) == Thing.MUNICIPALITY


def _is_town(look: Look) -> bool:
    return look.says("municipality") and look.named


def _is_state(look: Look) -> bool:
    return look.says("state") and look.states


def _shared_code(columns: Sequence[Placed]) -> str:
    """A code that has several places, if that is usual in these columns of one table."""
    head, rows = columns[0].guess.head(), []
    for guess, role, place in columns:
        codes, places = (texts_of(head.column(it).tolist()) for it in (*guess.columns[role], place))
        rows += [(code, bare(it)) for code, it in zip(codes, places) if code.strip("0") and it]
    by_code = pd.DataFrame(rows, columns=["code", "place"]).groupby("code")["place"]
    shared = (by_code.nunique() > 1)[by_code.size() > 1]
    return str(shared.idxmax()) if shared.sum() > 1 and shared.mean() > _USUAL_SLIPS else ""
