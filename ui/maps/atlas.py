"""The maps that a result's layers make: those that the panel offers, and the report prints."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from ...core.language import tr, tr_later
from .parts.backdrop import ALL_FARMS, BORDERS
from .parts.cells import CELLS


class Listed(Protocol):
    """What a plan and a saved layer both tell."""

    @property
    def name(self) -> str:
        """English, and unique in its result."""

    @property
    def title(self) -> str:
        """Translated."""

    @property
    def visible(self) -> bool:
        """Whether it is part of its result's first map."""


class Map(NamedTuple):
    """Layers that are shown together, by name, the top one first."""

    name: str  # English, for files
    title: str
    layers: tuple[str, ...]
    caption: str = ""


_ARROWS = tr_later("Arrows join two farms; they are not the roads taken.")
_BY_CELL = tr_later("There are too many farms to tell apart, so they are gathered in squares.")

# A result has a map if it has the map's first layer. A map without a title takes that layer's.
_MAPS = (
    Map(
        "outbreak",
        tr_later("Foci, areas, contacts and visits"),
        ("foci",),
        tr_later("The numbers are the first farms of the list of visits."),
    ),
    Map(
        "contacts",
        tr_later("Contacts and their GTAs"),
        ("contact_gtas", "contacts", "foci", ALL_FARMS),
        tr_later("Up to two movements away from a focus, on the GTAs on record."),
    ),
    Map("expected", tr_later("Where foci are expected"), ("expected_foci", "foci", ALL_FARMS)),
    Map(
        "infected_now",
        tr_later("Farms that may be infected today"),
        ("infected_now", "foci", ALL_FARMS),
    ),
    Map("risk", tr_later("Farms at risk"), ("infected_farms", "index_farms", ALL_FARMS)),
    Map(
        "routes",
        tr_later("Routes of transmission"),
        ("transmissions", "local_spread", "index_farms", ALL_FARMS),
        _ARROWS,
    ),
    Map(
        "municipal_risk",
        tr_later("Risk by municipality"),
        ("municipal_risk", "index_farms"),
        tr_later("The mean over each municipality's farms."),
    ),
    Map("measures", tr_later("A network measure"), ("measures",)),
    Map("gta_flows", tr_later("Movements between farms"), ("gta_flows", ALL_FARMS), _ARROWS),
    Map(
        "components",
        tr_later("Highlighted components"),
        ("components", "component_links", ALL_FARMS),
    ),
    Map("flows", tr_later("Flows between municipalities"), ("municipal_flows", "internal_flows")),
    Map("density", tr_later("Farms per km²"), ("farm_density",)),
    Map("contacts", tr_later("Contacts and their GTAs"), ("traced_farm",), _ARROWS),
    Map("baseline", "", ("baseline", "index_farms", ALL_FARMS)),
    Map("sentinels", tr_later("Where to watch"), ("sentinels",)),
    Map("sources", tr_later("Likely sources"), ("sources", "foci", ALL_FARMS)),
    Map("candidates", "", ("candidates",)),
    Map("inspections", tr_later("Farms to inspect next"), ("inspections", "findings", ALL_FARMS)),
    Map("lattices", "", ("lattices",)),
)


def maps_among(layers: Sequence[Listed]) -> list[Map]:
    """The maps of these layers, which all have geometry. The first is that of the visible ones."""
    titles = {layer.name: layer.title for layer in layers}
    first = tuple(layer.name for layer in layers if layer.visible)
    changes = [
        Map(name, "", (name, "index_farms", ALL_FARMS))
        for name in titles
        if name.startswith("change_") and not name.endswith(CELLS)
    ]
    opening, others = None, []
    for name, title, wanted, caption in (*changes, *_MAPS):
        if wanted[0] not in titles:
            continue
        own = tuple(it for it in titles if it.removesuffix(CELLS) in (*wanted, BORDERS))
        remarks = [caption, _BY_CELL if wanted[0] + CELLS in titles else ""]
        caption = " ".join(tr(remark) for remark in remarks if remark)
        found = Map(name, tr(title) if title else titles[wanted[0]], own, caption)
        if opening is None and wanted[0] in first:
            opening = found._replace(layers=first)
        else:
            others.append(found)
    if opening is None and first:
        opening = Map(first[0], titles[first[0]], first)
    return [opening, *others] if opening else others
