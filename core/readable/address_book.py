"""What the register says of each farm, looked up by its code."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..clean_network import Farms
from ..text import farm_label
from ..trade.municipalities import Municipalities, municipality_key, municipality_names

_TEXTS = ["id", "name", "municipality", "geocode"]
_PLACE = ["longitude", "latitude"]


class AddressBook:
    """`table` has `id, name, municipality, geocode, longitude, latitude`, as far as is known."""

    def __init__(self, table: pd.DataFrame | None = None) -> None:
        table = (pd.DataFrame() if table is None else table).reindex(columns=[*_TEXTS, *_PLACE])
        self.table = table.astype(dict.fromkeys(_TEXTS, object)).fillna(dict.fromkeys(_TEXTS, ""))
        self.table = self.table.drop_duplicates("id", ignore_index=True)
        self._codes = pd.Index(self.table["id"])

    @classmethod
    def of(cls, farms: Farms, municipalities: Municipalities | None = None) -> AddressBook:
        """The layer of municipalities gives their names, and a place to farms that have none."""
        columns = {name: getattr(farms, name) for name in [*_TEXTS, *_PLACE]}
        columns["municipality"] = municipality_names(farms, municipalities)
        if municipalities is not None and not farms.placed.all():
            columns.update(zip(_PLACE, municipalities.places(farms)))
        return cls(pd.DataFrame(columns))

    def knows(self, column: str) -> bool:
        """Whether any farm has a name, or a municipality."""
        return bool((self.table[column] != "").any())

    def texts(self, codes: Iterable[str], column: str) -> NDArray[np.object_]:
        """The name or the municipality of each of these farms; "" where unknown."""
        known = np.append(self.table[column].to_numpy(object), "")
        return known[self._codes.get_indexer(pd.Index(codes, dtype=object))]

    def label(self, code: str) -> str:
        """A farm as a sentence names it."""
        return farm_label(code, self.texts([code], "name")[0])

    def place(self, code: str) -> tuple[float, float] | None:
        """A farm's longitude and latitude, if it has them."""
        found = self.table.loc[self._codes == code, _PLACE].dropna()
        return (float(found.iat[0, 0]), float(found.iat[0, 1])) if len(found) else None

    def towns(self, geocodes: pd.Series) -> pd.Series:
        """The name of the municipality with each code; "" where unknown."""
        named = self.table[self.table["municipality"] != self.table["geocode"]]
        named = named[named["geocode"] != ""].drop_duplicates("geocode")
        names = dict(zip(map(municipality_key, named["geocode"]), named["municipality"]))
        return geocodes.map({c: names.get(municipality_key(c), "") for c in geocodes.unique()})
