"""Which column plays which role."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import chain

from ...clean_network import Mend
from ...errors import InputError
from ...language import tr, tr_later
from ...options import named, names_are_labels
from ...species_names import species_key
from ...text import fold
from .clues import is_age_band
from .species import species_in
from .vocabulary import BAND, NAMES, SERIES, SHORT_BAND, TOTALS, header_key

Columns = dict[str, tuple[str, ...]]
"""The headers that each role takes."""

ROLES = {kind: tuple(names) for kind, names in NAMES.items()}
REQUIRED = {"movements": ("date", "origin", "destination"), "farms": ("id",)}
NONE = "-"
"""In a setting, in place of a name: none at all."""

LABELS = {
    "date": tr_later("Date"),
    "purpose": tr_later("Purpose"),
    "origin": tr_later("Origin"),
    "destination": tr_later("Destination"),
    "quantity": tr_later("Quantity"),
    "permit": tr_later("GTA number"),
    "species": tr_later("Species"),
    "status": tr_later("Status"),
    "origin_municipality": tr_later("Municipality of origin"),
    "destination_municipality": tr_later("Municipality of destination"),
    "name": tr_later("Name"),
    "id": tr_later("Code"),
    "herd": tr_later("Herd size"),
    "geocode": tr_later("Geocode"),
    "municipality": tr_later("Municipality"),
    "x": tr_later("Longitude"),
    "y": tr_later("Latitude"),
    "year": tr_later("Year or date"),
}

_OF_SEVERAL = (*chain(*REQUIRED.values()), "quantity", "herd", "permit", "status", "x", "y", "year")
_CUT = 10  # a dBase file keeps this many letters of a name


def role_named(role: str) -> str:
    """A role as a message calls it: by its label in QGIS."""
    return tr(LABELS[role]) if names_are_labels() else role


def how_to_name(*roles: str) -> str:
    """The sentence that tells the user how to choose these roles' columns."""
    if names_are_labels():
        return tr("Choose the column for: {roles}.").format(roles=", ".join(map(role_named, roles)))
    pairs = ", ".join(f"{role}=NAME" for role in roles)
    return tr("Name it with the setting {setting}, as {pairs}.").format(
        setting=named("column"), pairs=pairs
    )


def taking(kind: str, **columns: Sequence[str]) -> Mend:
    """The mend that gives roles these columns."""
    names = {role: "+".join(headers) for role, headers in columns.items()}
    label = ", ".join(f"{tr(LABELS[role])}: {name}" for role, name in names.items())
    return Mend(label, {"column": [f"{kind}.{role}={name}" for role, name in names.items()]})


def guess_columns(headers: Sequence[str], kind: str) -> Columns:
    """The roles that the headers' usual names give away."""
    found: Columns = {}
    free = [header for header in headers if header_key(header)]
    for role in ROLES[kind]:
        # A register of municipalities has one column for both roles.
        candidates = headers if role == "geocode" else free
        ranked = sorted((_rank(header, kind, role), header) for header in candidates)
        if ranked and ranked[0][0] < len(NAMES[kind][role]):
            found[role] = (ranked[0][1],)
            free = [header for header in free if header != ranked[0][1]]
    if twins := cut_twins(headers, kind):
        found["origin"], found["destination"] = twins[:1], twins[1:]
    count = "quantity" if kind == "movements" else "herd"
    if "species" not in found and (each := _count_of_each_species([*free, *found.get(count, ())])):
        found[count] = tuple(header for header in headers if header in each)
    if count not in found and (bands := age_bands(free)):
        found[count] = bands
    if "permit" in found:
        series = [header for header in free if header_key(header) in SERIES]
        found["permit"] = (*series[:1], *found["permit"])
    return {role: found[role] for role in ROLES[kind] if role in found}


def cut_twins(headers: Sequence[str], kind: str) -> tuple[str, ...]:
    """Origin and destination, where a shapefile cut both to one name and numbered the second."""
    if kind != "movements":
        return ()
    pairs = [
        (_cuts(kind, "origin")[header_key(first)], first, second)
        for first in headers
        if len(first) == _CUT and _fits_both_ends(header_key(first))
        for second in headers
        if second != first and second.lower() == first[:8].lower() + "_1"
    ]
    whole = min((_rank(header, kind, "origin") for header in headers), default=0)
    return min(pairs)[1:] if pairs and min(pairs)[0] < whole else ()


def recognised(cells: Sequence[str]) -> int:
    """How many of these cells are usual names of columns."""
    return len({header_key(cell[:80]) for cell in cells} & _all_names())


def named_columns(pairs: Sequence[str]) -> dict[tuple[str, str], str]:
    """The setting `column`, by kind of table and role."""
    names = {}
    for pair in pairs:
        role, _, name = (part.strip() for part in pair.partition("="))
        table, _, role = role.lower().rpartition(".")
        kinds = [kind for kind in ROLES if role in ROLES[kind] and table in ("", kind)]
        if not kinds:
            roles = ", ".join(dict.fromkeys(ROLES["movements"] + ROLES["farms"]))
            message = tr("The setting {setting} has “{pair}”, but the roles are: {roles}.")
            raise InputError(message.format(setting=named("column"), pair=pair, roles=roles))
        names.update({(kind, role): name for kind in kinds})
    return names


def find_headers(name: str, role: str, headers: Sequence[str]) -> tuple[str, ...]:
    """The headers that a user means by NAME or A+B; none if any is absent."""
    by_name = {**{fold(header): header for header in headers}, **{h: h for h in headers}}
    parts = name.split("+") if role in _OF_SEVERAL else [name]
    found: list[str] = []
    while parts:  # a header such as "+ 36 M" has a plus of its own
        for size in range(len(parts), 0, -1):
            part = "+".join(parts[:size])
            if header := by_name.get(part, by_name.get(fold(part))):
                found.append(header)
                parts = parts[size:]
                break
        else:
            return ()
    return tuple(dict.fromkeys(found))


def _rank(header: str, kind: str, role: str) -> float:
    key = header_key(header)
    worst = len(NAMES[kind][role])
    if key in _ranks(kind, role):
        return _ranks(kind, role)[key]
    if len(header) != _CUT or (role in ("origin", "destination") and _fits_both_ends(key)):
        return worst
    return _cuts(kind, role).get(key, worst)


def _fits_both_ends(key: str) -> bool:
    return key in _cuts("movements", "origin") and key in _cuts("movements", "destination")


def _count_of_each_species(headers: Sequence[str]) -> list[str]:
    """Each species' total, or else its bands, where several species have columns."""
    rests: dict[str, dict[str, str]] = {}
    for header in headers:
        if name := species_in(header):
            words = re.split(r"([\W_]+|(?<=[a-z])(?=[A-Z]))", header)
            rest = "".join(word for word in words if not species_in(word))
            rests.setdefault(species_key(name), {})[rest] = header
    counts = []
    for columns in rests.values():
        totals = [rest for rest in columns if header_key(rest) in TOTALS]
        counts.append([columns[rest] for rest in totals[:1] or age_bands(list(columns))])
    return list(chain(*counts)) if sum(map(bool, counts)) > 1 else []


def age_bands(headers: Sequence[str]) -> tuple[str, ...]:
    """The columns that count one sex or age each, and each animal once."""
    short = {h: found.groups() for h in headers if (found := SHORT_BAND.match(header_key(h)))}
    paired = {age for _, age in short.values() if {("m", age), ("f", age)} <= {*short.values()}}
    usual = {
        header
        for header in headers
        if BAND.search(header_key(header)) or (header in short and short[header][1] in paired)
    }
    bands = [header for header in headers if header in usual or is_age_band(header)]
    if len(bands) < 2 and not usual:
        return ()
    # Totals by sex beside counts by age would count every animal twice.
    by_sex = [
        band
        for band in bands
        if not is_age_band(band) and not re.search(r"\d|acima|mais|over", header_key(band))
    ]
    return tuple(by_sex if len(by_sex) > 1 else [b for b in bands if b not in by_sex] or by_sex)


@lru_cache
def _ranks(kind: str, role: str) -> dict[str, int]:
    return {name: rank for rank, name in reversed(list(enumerate(NAMES[kind][role])))}


@lru_cache
def _cuts(kind: str, role: str) -> dict[str, float]:
    """What can be left of each name in ten letters, some of them punctuation."""
    names = reversed(list(enumerate(NAMES[kind][role])))
    return {name[:size]: rank + 0.5 for rank, name in names for size in range(6, _CUT + 1)}


@lru_cache
def _all_names() -> frozenset[str]:
    return frozenset(name for kind in NAMES.values() for names in kind.values() for name in names)
