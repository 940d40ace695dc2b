"""What a layer tells of a feature: the headers of its attribute table, and its map tip."""

from __future__ import annotations

import html

from qgis.core import QgsEditorWidgetSetup, QgsExpression, QgsVectorLayer

from ...core.language import tr, tr_later
from ...core.readable.columns import Heading, column_of
from ..maps.parts.plan import LayerPlan
from ..maps.parts.style import LABEL

MOST_TIP_LINES = 3
_NAMING = ("id", "origin", "destination", "geocode", "name", "municipality", LABEL, "start", "end")
_SIDES = {"origin": tr_later("Origin"), "destination": tr_later("Destination")}
# The columns that only layers have, or that mean something else in them.
_OWN = {
    LABEL: Heading(tr_later("Label on the map"), "text"),
    "start": Heading(tr_later("Shown from"), "date"),
    "end": Heading(tr_later("Shown until"), "date"),
    "highest_chance": Heading(tr_later("Highest chance on those days"), "share"),
    "difference": Heading(tr_later("Difference from the baseline"), "share"),
    "state": Heading(tr_later("State"), "text"),
    "zone": Heading(tr_later("Area"), "text"),
    "area": Heading(tr_later("Area"), "text"),
    "km": Heading(tr_later("Radius (km)")),
    "radius_km": Heading(tr_later("Radius (km)")),
    "found": Heading(tr_later("Finding"), "text"),
    "contact": Heading(tr_later("Contact"), "text"),
    "culled_on": Heading(tr_later("Date of the cull"), "date"),
    "cell_sum": Heading(tr_later("Sum over the farms")),
    "cell_highest": Heading(tr_later("Highest among the farms")),
    "km2": Heading(tr_later("Area (km²)")),
    "farms_per_km2": Heading(tr_later("Farms per km²")),
    "mean_risk": Heading(tr_later("Mean chance of infection"), "share"),
    "highest_risk": Heading(tr_later("Highest chance of infection"), "share"),
    "expected_farms": Heading(tr_later("Infected farms to expect")),
}


def describe_fields(layer: QgsVectorLayer, plan: LayerPlan) -> None:
    """Give the fields readable aliases and values, and the features a name and a map tip."""
    columns = {name: found for name in plan.table if (found := _column(name, plan.name))}
    aliases: set[str] = set()
    for name, column in columns.items():
        index = layer.fields().indexOf(name)
        # QGIS finds a field by its alias too, so no two may share one.
        if column.header not in aliases:
            layer.setFieldAlias(index, column.header)
            aliases.add(column.header)
        if words := _words(plan, name, column):
            choices = [{label: value} for value, label in words.items()]
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", {"map": choices}))
    if title := _title(list(plan.table)):
        layer.setDisplayExpression(title)
    layer.setMapTipTemplate(_map_tip(plan, columns, title))


def _column(name: str, layer: str) -> Heading | None:
    side, _, part = name.partition("_")
    if side in _SIDES and (column := column_of(part)):
        return Heading(f"{tr(_SIDES[side])}: {column.header}", column.kind)
    if name in _OWN:
        return Heading(tr(_OWN[name].header), _OWN[name].kind)
    return column_of(name, layer)


def _words(plan: LayerPlan, name: str, column: Heading) -> dict[str, str]:
    """What a reader calls each of a column's codes."""
    if plan.style and plan.style.column == name and column.kind == "text":
        return {entry.holds: entry.label for entry in plan.style.entries}
    return {it: column.words(it) for it in plan.table[name].unique()} if column.words else {}


def _title(names: list[str]) -> str:
    """An expression that names a farm, the two ends of a link, or a municipality."""

    def named(code: str, prefix: str = "") -> str:
        text = f'"{code}"'
        if f"{prefix}name" in names:
            text = f"""coalesce(nullif(nullif("{prefix}name", ''), {text}) || ' (' || {text} || ')', {text})"""  # noqa: E501
        if f"{prefix}municipality" in names:
            text += f""" || coalesce(', ' || nullif("{prefix}municipality", ''), '')"""
        return text

    if "origin" in names:
        return " || ' → ' || ".join(named(side, f"{side}_") for side in _SIDES)
    return next((named(code) for code in ("id", "geocode") if code in names), "")


def _map_tip(plan: LayerPlan, columns: dict[str, Heading], title: str) -> str:
    drawn = plan.style.column if plan.style else ""
    told = [
        name
        for name in sorted(columns, key=lambda name: (name != drawn, name != "why"))
        if name not in _NAMING and name.partition("_")[0] not in _SIDES and name[-3:] != "_se"
    ]
    lines = [f"<b>{_as_html(title)}</b>"] if title else []
    for name in told[:MOST_TIP_LINES]:
        field, kind = QgsExpression.quotedColumnRef(name), columns[name].kind
        value = {
            "share": f"{_rounded(f'100 * {field}')} || '%'",
            "number": _rounded(field),
            "date": f"format_date({field}, 'dd/MM/yyyy')",
        }.get(kind, f"represent_value({field})")
        value = f"if({field} is null, '—', {value})"
        lines.append(f"{html.escape(columns[name].header)}: {_as_html(value)}")
    return "<br>".join(lines)


def _rounded(value: str) -> str:
    places = f"if({value} = round({value}), 0, if(abs({value}) < 1, 3, 1))"
    return f"format_number({value}, {places}, '{tr('en').replace('-', '_')}')"


def _as_html(expression: str) -> str:
    """Users' text stays text."""
    return f"[% replace(replace(to_string({expression}), '&', '&amp;'), '<', '&lt;') %]"
