"""The names of species in three languages, and the groups that presets know."""

from __future__ import annotations

import re
from functools import lru_cache

from .text import fold

_ENDING = re.compile(r"(?<=\w\w)(ao|oes|aes|[aeo]?s?)\b")
# The names of one species in Portuguese, Spanish and English, and the group that presets know.
_SPECIES = {
    "bovino bov vacuno boi gado cattle cow": "cattle",
    "bubalino bub buf bufalo bufalino buffalo buffaloes": "cattle",
    "suino sui suideo porcino porco cerdo swine pig hog": "swine",
    "ovino ovi ovelha oveja sheep": "small ruminants",
    "caprino capr cabra goat": "small ruminants",
    "equino equ equideo cavalo caballo horse": None,
    "asinino asno donkey": None,
    "muar mula mule": None,
    "ave poultry": None,
}
# Words that tell the group, though they are not another name for one of those species.
_KIN = {
    "cattle": "bovideo bovid vaca beef dairy calf calves bezerro ternero novilho novillo",
    "swine": "javali jabali boar leitao lechon piglet",
    "small ruminants": "ovicaprino ovinocaprino cordeiro cordero lamb carneiro",
}
_SMALL_RUMINANTS = re.compile(r"(small|pequen\w+) rumi|rumi\w+ menor")
_NAMESAKES = re.compile(r"guinea|\bindia|\bcuy")  # a guinea pig is no swine


def _stems(name: str) -> list[str]:
    words = " ".join(re.findall(r"[^\W_]+", fold(name).replace("(s)", "")))
    return _ENDING.sub("", re.sub(r"ais\b", "al", words)).split()


_USUAL = {stem: names.split()[0] for names in _SPECIES for stem in _stems(names)}
_GROUPS = {
    **{stem: group for names, group in _SPECIES.items() for stem in _stems(names)},
    **{stem: group for group, names in _KIN.items() for stem in _stems(names)},
}


@lru_cache(maxsize=1000)
def species_key(name: str) -> str:
    """The same for Bovinos, bovino, BOVINA, 01 - Bovino and cattle."""
    stems = _stems(name)
    words = " ".join([stem for stem in stems if not stem.isdigit()] or stems)
    return _USUAL.get(words, words)


def is_species(name: str) -> bool:
    """Whether it is the usual name of a species, and nothing more."""
    return len(name) < 40 and species_key(name) in _USUAL.values()


def species_group(name: str) -> str | None:
    """The group of a species: cattle (with buffalo), swine, small ruminants, or None."""
    if _SMALL_RUMINANTS.search(fold(name)):
        return "small ruminants"
    groups = {_GROUPS[stem] for stem in _stems(name) if stem in _GROUPS}
    return groups.pop() if len(groups) == 1 and not _NAMESAKES.search(fold(name)) else None
