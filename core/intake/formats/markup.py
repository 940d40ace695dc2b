"""Tables in HTML, in a spreadsheet's XML, and in JSON records."""

from __future__ import annotations

import email
import email.policy
import importlib.util
import io
import json
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd

from ...errors import InputError
from ...language import tr
from ...progress import Progress
from ..limits import check_rows
from ..table import Table
from .delimited import encoding_of
from .encodings import MIXED, encoding_notes
from .gdal import missing_package
from .layout import Grid, Merged, choose_layer, read_grids
from .xml_tree import Element, xml_tree

_SHEET = "{urn:schemas-microsoft-com:office:spreadsheet}"
_CELL = re.compile(r"<td\b[^<>]*>", re.IGNORECASE)
_MARK = "\ue000"  # a letter of no alphabet
_LARGEST_SPAN = re.compile(r"""(span\s*=\s*["']?\s*)\d{4,}""", re.IGNORECASE)
_LAST_CELL = {"Row": 1 << 20, "Cell": 1 << 14}  # a spreadsheet has no more


def read_markup(file: Path, form: str, wanted: str, kind: str, progress: Progress) -> Table:
    """The table in an html or xml file, which systems hand out as .xls."""
    encoding = encoding_of(file, progress)
    text = re.sub(r"^\s*<\?xml[^>]*>", "", file.read_text(encoding, MIXED))
    try:
        if form == "mhtml":  # a web page in one file
            parts = email.message_from_bytes(file.read_bytes(), policy=email.policy.default).walk()
            text = "".join(it.get_content() for it in parts if it.get_content_subtype() == "html")
        grids = _xml_grids(text) if form == "xml" else _html_grids(text, file)
    except InputError:
        raise
    except (ValueError, SyntaxError, LookupError) as error:  # the parsers' errors are SyntaxErrors
        raise _no_table(file, form) from error
    if not grids:
        raise _no_table(file, form)
    table = read_grids(file.name, grids, wanted, kind, progress)
    return replace(table, notes=table.notes + encoding_notes(file.name, encoding))


def _no_table(file: Path, form: str) -> InputError:
    message = tr(
        "{file} is {format} that holds no table, or is damaged. Open it in a spreadsheet, and "
        "save it as xlsx or CSV."
    )
    return InputError(message.format(file=file.name, format=form.upper()))


def _html_grids(text: str, file: Path) -> dict[str, Grid]:
    if not importlib.util.find_spec("lxml"):
        raise missing_package(file, "lxml")
    if text.lower().count("<table") > text.lower().count("</table"):
        raise InputError(tr("{file} is cut short. Copy or export it again.").format(file=file.name))
    # pandas is to choose no header, and to leave 007 as text: a mark in each cell sees to that.
    # It repeats a merged cell, which the mark then tells apart.
    text = re.sub(r"(?i)(</?)thead\b", r"\1tbody", re.sub(r"(?i)(</?)th\b", r"\1td", text))
    text = _LARGEST_SPAN.sub(r"\g<1>999", text.replace(_MARK, ""))
    text = _CELL.sub(lambda tag: f"{tag[0]}{tag.start()}{_MARK}", text)
    frames = pd.read_html(io.StringIO(f"<html>{text}"), flavor="lxml")
    return {str(i): _unmarked(frame.to_numpy().tolist()) for i, frame in enumerate(frames, 1)}


def _unmarked(rows: list[list[Any]]) -> Grid:
    merged = {}
    first: dict[str, tuple[int, int]] = {}
    for number, row in enumerate(rows):
        for column, cell in enumerate(row):
            mark, _, value = str(cell).partition(_MARK)
            at = first.setdefault(mark, (column, number))
            row[column] = value.strip() if at == (column, number) and _MARK not in value else ""
            if value and at[1] < number:
                merged[at] = number
    return Grid.of(rows, [(*at, bottom) for at, bottom in merged.items()])


def _xml_grids(text: str) -> dict[str, Grid]:
    """The sheets of Excel 2003's XML, which neither GDAL nor pandas reads."""
    grids: dict[str, Grid] = {}
    for sheet in xml_tree(text).iter(f"{_SHEET}Worksheet"):
        rows: list[list[str]] = []
        merged: list[Merged] = []
        for number, row in _placed(sheet, "Row"):
            rows += [[] for _ in range(number + 1 - len(rows))]
            for column, cell in _placed(row, "Cell"):
                data = cell.find(f"{_SHEET}Data")
                rows[-1] += [""] * (column - len(rows[-1]))
                rows[-1].append("" if data is None else "".join(data.itertext()))
                if down := int(cell.get(f"{_SHEET}MergeDown", 0)):
                    merged.append((column, number, number + min(down, _LAST_CELL["Row"])))
        grids[sheet.get(f"{_SHEET}Name", str(len(grids) + 1))] = Grid.of(rows, merged)
    return grids


def _placed(parent: Element, tag: str) -> Iterator[tuple[int, Element]]:
    """Rows or cells with their positions, which the file states only after a gap."""
    position = 0
    for element in parent.iter(_SHEET + tag):
        position = max(position, int(element.get(f"{_SHEET}Index", 0)) - 1)
        if position >= _LAST_CELL[tag]:
            raise ValueError(position)
        yield position, element
        position += 1 + int(element.get(f"{_SHEET}MergeAcross", 0))


def read_json(file: Path, wanted: str, kind: str, progress: Progress) -> Table:
    """A list of records: alone, under a name, or one on each line. Nested names join with dots."""
    encoding = encoding_of(file, progress)
    text = file.read_text(encoding, MIXED)
    try:
        try:
            content = json.loads(text, parse_int=str)  # a long code keeps its digits
        except json.JSONDecodeError:
            content = [json.loads(line, parse_int=str) for line in text.split("\n") if line.strip()]
        lists = dict(_records(content, ""))
        if not lists and isinstance(content, (dict, list)):
            lists = {"": _as_records(content)}
        check_rows(max(map(len, lists.values()), default=0), kind, file.name)
        frames = {name: pd.json_normalize(records) for name, records in lists.items()}
    except InputError:
        raise
    except (ValueError, TypeError, RecursionError) as error:
        raise _no_table(file, "json") from error
    if not frames:
        raise _no_table(file, "json")
    name = choose_layer(file.name, list(frames), wanted, kind, lambda it: list(frames[it].columns))
    title = f"{file.name}:{name}" if len(frames) > 1 else file.name
    return Table(title, frames[name].astype(object), notes=encoding_notes(file.name, encoding))


def _as_records(content: dict[str, Any] | list[Any]) -> list[Any]:
    """Those of rows under a header, of columns, or of one record."""
    if isinstance(content, dict) and {"columns", "data"} <= set(content):
        content = [content["columns"], *content["data"]]
    if isinstance(content, list):
        if not content or not all(isinstance(row, list) for row in content):
            raise ValueError("no rows")
        return [dict(zip(map(str, content[0]), row)) for row in content[1:]]
    if all(isinstance(column, list) for column in content.values()):
        return pd.DataFrame(content, dtype=object).to_dict("records")
    return [content]


def _records(content: object, name: str) -> Iterator[tuple[str, list[Any]]]:
    if isinstance(content, list) and content and all(isinstance(it, dict) for it in content):
        yield name, content
    elif isinstance(content, dict):
        for key, inner in content.items():
            yield from _records(inner, f"{name}.{key}".lstrip("."))
