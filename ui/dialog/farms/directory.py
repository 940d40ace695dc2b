"""Finding farms by part of their name, municipality or code."""

from __future__ import annotations

import heapq

from ....core.clean_network import Farms
from ....core.readable.address_book import AddressBook
from ....core.text import farm_label, fold
from ....core.trade.municipalities import Municipalities


class Directory:
    """The farms of the data, as a telephone book lists them."""

    def __init__(self, farms: Farms, municipalities: Municipalities | None = None) -> None:
        table = AddressBook.of(farms, municipalities).table
        self._codes, self._names, self._towns = (
            table[column].tolist() for column in ("id", "name", "municipality")
        )
        self._number = dict(zip(self._codes, range(len(table))))
        self._entries = self._folded()

    def __contains__(self, code: str) -> bool:
        return code in self._number

    def label(self, code: str) -> str:
        """A farm's name, code and municipality, as far as they are known."""
        if code not in self:
            return code
        name, town = (column[self._number[code]] for column in (self._names, self._towns))
        return ", ".join(filter(None, [farm_label(code, name), town]))

    def search(self, text: str, most: int) -> tuple[list[str], int]:
        """The best codes of the farms that match every word, and how many match in all.

        The very code comes first, then codes that start so, and then names with those words.
        """
        phrase = fold(text)
        if not phrase:
            return [], 0
        entries, found = self._entries, list(range(len(self._codes)))
        for word in phrase.split():
            found = [farm for farm in found if word in entries[farm]]

        def rank(farm: int) -> tuple[bool, ...]:
            entry = entries[farm]
            return (
                self._codes[farm] != text.strip(),
                not entry.startswith(phrase),
                f" {phrase} " not in entry,
                f" {phrase}" not in entry,
            )

        return [self._codes[farm] for farm in heapq.nsmallest(most, found, rank)], len(found)

    def _folded(self) -> list[str]:
        """Each farm's words without case or accents. Most recur, and are folded only once."""
        lines = [" ".join(parts).split() for parts in zip(self._codes, self._names, self._towns)]
        words = {word for line in lines for word in line}
        folded = {word: word.lower() if word.isascii() else fold(word) for word in words}
        return [" ".join([folded[word] for word in line]) + " " for line in lines]
