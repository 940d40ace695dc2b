"""The farms to visit as KML, which the map applications of a phone open."""

from __future__ import annotations

import html
import os
import re
from collections.abc import Iterable
from xml.etree.ElementTree import Element, ElementTree, SubElement  # nosec B405

import pandas as pd

from ..language import tr
from ..output.folder import staged_file
from ..text import day_first, farm_label, number
from .account import Account
from .tables import readable

KML = "visits.kml"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_COLOURS = {"foci": "ff1c1ae3", "visits": "ff00a5ff"}  # opacity, blue, green, red


def write_kml(account: Account, path: str | os.PathLike[str], inputs: Iterable[str] = ()) -> None:
    """A folder of pins for the foci, and one for each day's visits. It links to nothing outside."""
    tables = account.shown_tables
    visits = tables["visits"]
    root = Element("kml", xmlns="http://www.opengis.net/kml/2.2")
    document = SubElement(root, "Document")
    _add(document, "name", account.answer.title)
    if remark := without_pins(account):
        _add(document, "description", remark)
    for style, colour in _COLOURS.items():
        _add(SubElement(SubElement(document, "Style", id=style), "IconStyle"), "color", colour)
    _add_folder(document, tr("Foci"), "foci", tables["foci"], account)
    for due, rows in visits.groupby("due"):
        title = tr("Visits of {date}").format(date=day_first(pd.Timestamp(due)))
        _add_folder(document, title, "visits", rows, account)
    with staged_file(path, inputs) as file:
        ElementTree(root).write(file, "UTF-8", xml_declaration=True)


def without_pins(account: Account) -> str:
    """The line that counts the visits that no pin can show; "" if there is none."""
    count = int(account.shown_tables["visits"]["latitude"].isna().sum())
    line = tr("Farms to visit that have no place, and are only in the workbook: {count}.")
    return line.format(count=number(count)) if count else ""


def _add_folder(
    document: Element, title: str, name: str, rows: pd.DataFrame, account: Account
) -> None:
    folder = SubElement(document, "Folder")
    _add(folder, "name", title)
    rows = rows.dropna(subset=["latitude"])
    table = readable(name, rows.drop(columns=["longitude", "latitude"]), account.register)
    labels = map(farm_label, rows["id"], account.register.texts(rows["id"], "name"))
    for row, label, cells in zip(rows.to_dict("records"), labels, table.texts()):
        pin = SubElement(folder, "Placemark")
        _add(pin, "name", f"{row['rank']}. {label}" if "rank" in row else label)
        lines = (f"{header}: {cell}" for header, cell in zip(table.headers, cells) if cell)
        _add(pin, "description", "<br>".join(map(html.escape, lines)))  # viewers read it as HTML
        _add(pin, "styleUrl", f"#{name}")
        place = f"{row['longitude']:.6f},{row['latitude']:.6f}"
        _add(SubElement(pin, "Point"), "coordinates", place)


def _add(parent: Element, tag: str, text: str) -> None:
    SubElement(parent, tag).text = _NOT_IN_XML.sub(" ", text)
