"""Excel workbooks, written as the zip of XML that they are (ECMA-376).

QGIS on macOS has no openpyxl, and the command line may have no GDAL. Nothing here can write a
formula: a cell is a number, a date or a text.
"""

from __future__ import annotations

import datetime
import math
import re
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal
from xml.sax.saxutils import escape, quoteattr  # nosec B406

import pandas as pd

from ..progress import Progress

CellKind = Literal["text", "number", "share", "date", "degrees", "header", "title", "prose"]
Cell = tuple[Any, CellKind]

MOST_ROWS = 1_048_575  # of a sheet, under its header
MOST_LETTERS = 32_767  # of a cell
_LONGEST_NAME = 31
_WIDEST_COLUMN = 60
_LINE_POINTS, _HIGHEST_ROW = 15, 409
_CHUNK = 20_000
_DAY_ZERO = datetime.date(1899, 12, 30).toordinal()
_FIRST_DATE = 61  # Excel takes 1900 for a leap year, so it miscounts the days before March

_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_LINKS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml"
# What XML cannot hold, and the start of text that Excel would take for the code of such a letter.
_CODED = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")

# Each style's number format, font, fill and wrapping. "@" keeps a code as text when it is edited.
_STYLES = {
    "plain": ("General", 0, 0, 0),
    "text": ("@", 0, 0, 0),
    "prose": ("General", 0, 0, 1),
    "header": ("General", 1, 2, 1),
    "title": ("General", 2, 0, 0),
    "whole": ("#,##0", 0, 0, 0),
    "tens": ("0.0", 0, 0, 0),
    "units": ("0.00", 0, 0, 0),
    "small": ("0.00##", 0, 0, 0),
    "tiny": ("0.00E+00", 0, 0, 0),
    "share": ("0.0%", 0, 0, 0),
    "small share": ("0.000%", 0, 0, 0),
    "degrees": ("0.00000", 0, 0, 0),
    "date": (r"dd\/mm\/yyyy", 0, 0, 0),
}
_STYLE_NUMBER = {name: number for number, name in enumerate(_STYLES)}


@dataclass(frozen=True, eq=False)
class TableSheet:
    """A table under a header that stays in view and filters it. `kinds` are by column."""

    name: str
    headers: Sequence[str]
    kinds: Sequence[CellKind]
    rows: pd.DataFrame

    def parts(self) -> list[TableSheet]:
        """Itself, or as many sheets as its rows need."""
        firsts = range(0, max(len(self.rows), 1), MOST_ROWS)
        return [
            TableSheet(self.name, self.headers, self.kinds, self.rows.iloc[at : at + MOST_ROWS])
            for at in firsts
        ]


@dataclass(frozen=True, eq=False)
class TextSheet:
    """Rows of any cells, in columns as wide as `widths` letters."""

    name: str
    widths: Sequence[int]
    rows: Sequence[Sequence[Cell]]


def sheet_names(wanted: Sequence[str]) -> list[str]:
    """The nearest names that Excel allows, all different."""
    names: list[str] = []
    for name in wanted:
        allowed = " ".join(re.sub(r"[\[\]:*?/\\'\x00-\x1f]", " ", name).split()) or "_"
        endings = ("", *(f" ({copy})" for copy in range(2, len(wanted) + 1)))
        tries = (allowed[: _LONGEST_NAME - len(end)].rstrip() + end for end in endings)
        names.append(next(one for one in tries if one.lower() not in map(str.lower, names)))
    return names


def write_sheets(
    sheets: Sequence[TableSheet | TextSheet], path: Path, progress: Progress | None = None
) -> None:
    """Write a workbook. A table with more rows than a sheet holds goes on in the next."""
    progress = progress or Progress()
    parts = [p for one in sheets for p in (one.parts() if isinstance(one, TableSheet) else [one])]
    cells = _Cells()
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as book:

        def add(name: str, pieces: Iterator[str] | Sequence[str]) -> None:
            with book.open(name, "w") as file:
                file.write(_XML.encode())
                for piece in pieces:
                    file.write(piece.encode())

        for name, content in _frame(parts).items():
            add(name, [content])
        for turn, sheet in enumerate(parts):
            part = progress.one_of(turn, len(parts))
            add(f"xl/worksheets/sheet{turn + 1}.xml", _worksheet(sheet, cells, part))
        add("xl/sharedStrings.xml", cells.shared_strings())


class _Cells:
    """Turns values into the end of a `<c>` element, and keeps the texts, which sheets share."""

    def __init__(self) -> None:
        self._texts: dict[str, int] = {}

    def one(self, value: Any, kind: CellKind) -> str:
        if isinstance(value, datetime.date):
            day = value.toordinal() - _DAY_ZERO
            return _valued("date", day) if day >= _FIRST_DATE else self.one(str(value), "text")
        if kind in ("number", "share", "degrees") and pd.api.types.is_number(value):
            if math.isfinite(value):
                return _valued(_number_style(value, kind), f"{value:.15g}")
            return self.one("" if math.isnan(value) else str(value).replace("inf", "∞"), "text")
        if not (text := str(value)):
            return "/>"
        if len(text) > MOST_LETTERS:
            text = text[: MOST_LETTERS - 1] + "…"
        style = kind if kind in ("prose", "header", "title") else "text"
        return ' t="s"' + _valued(style, self._texts.setdefault(text, len(self._texts)))

    def column(self, values: pd.Series, kind: CellKind) -> list[str]:
        which, distinct = pd.factorize(values)
        ends = [*(self.one(value, kind) for value in distinct.tolist()), "/>"]
        return [ends[position] for position in which.tolist()]

    def shared_strings(self) -> Iterator[str]:
        yield f"<sst {_MAIN}>"
        for text in self._texts:
            coded = _CODED.sub(lambda found: f"_x{ord(found[0]):04X}_", text)
            yield f'<si><t xml:space="preserve">{escape(coded)}</t></si>'
        yield "</sst>"


def _valued(style: str, value: object) -> str:
    return f' s="{_STYLE_NUMBER[style]}"><v>{value}</v></c>'


def _number_style(value: float, kind: CellKind) -> str:
    """About three digits are shown, and the cell keeps them all."""
    size = abs(value)
    if kind == "degrees":
        return kind
    if kind == "share":
        return "small share" if 0 < size < 0.001 else kind
    if size >= 100 or size == int(size):
        return "whole"
    return "tens" if size >= 10 else "units" if size >= 1 else "small" if size >= 0.001 else "tiny"


def _letters(column: int) -> str:
    """A, B, … Z, AA: the name of a column counted from 0."""
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _lines(text: object, width: int) -> int:
    """About how many lines a text wraps into. Not every spreadsheet works that out as it opens."""
    letters = len(str(text))
    return 1 if letters <= width - 2 else math.ceil(letters / (0.9 * width))


def _row(number: int, letters: Sequence[str], ends: Sequence[str], lines: int) -> str:
    cells = "".join([f'<c r="{letter}{number}"{end}' for letter, end in zip(letters, ends)])
    height = f' ht="{min(lines * _LINE_POINTS, _HIGHEST_ROW)}"' if lines > 1 else ""
    return f'<row r="{number}"{height}>{cells}</row>'


def _worksheet(sheet: TableSheet | TextSheet, cells: _Cells, progress: Progress) -> Iterator[str]:
    is_table = isinstance(sheet, TableSheet)
    widths = _widths(sheet) if isinstance(sheet, TableSheet) else sheet.widths
    letters = [_letters(column) for column in range(len(widths))]
    whole = f"A1:{letters[-1]}{max(len(sheet.rows) + is_table, 1)}"
    frozen = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
    yield f'<worksheet {_MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'
    yield f'<dimension ref="{whole}"/><sheetViews><sheetView workbookViewId="0" '
    yield f'showGridLines="{is_table:d}">{frozen if is_table else ""}</sheetView></sheetViews>'
    yield "<cols>"
    for at, width in enumerate(widths, 1):
        yield f'<col min="{at}" max="{at}" width="{width}" customWidth="1"/>'
    yield "</cols><sheetData>"
    if isinstance(sheet, TableSheet):
        yield from _table_rows(sheet, widths, cells, progress)
    else:
        for number, row in enumerate(sheet.rows, 1):
            sizes = zip(row, widths)
            lines = [_lines(it, width) for (it, kind), width in sizes if kind == "prose"]
            lines += [2 for _, kind in row if kind == "title"]
            yield _row(number, letters, [cells.one(*it) for it in row], max(lines, default=1))
    yield "</sheetData>" + (f'<autoFilter ref="{whole}"/>' if is_table else "")
    yield f'<printOptions gridLines="{is_table:d}"/>'
    yield '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>'
    yield f'<ignoredErrors><ignoredError sqref="{whole}" numberStoredAsText="1"/></ignoredErrors>'
    yield "</worksheet>"


def _table_rows(
    sheet: TableSheet, widths: Sequence[int], cells: _Cells, progress: Progress
) -> Iterator[str]:
    letters = [_letters(column) for column in range(len(widths))]
    headers = [cells.one(header, "header") for header in sheet.headers]
    yield _row(1, letters, headers, max(map(_lines, sheet.headers, widths)))
    prose = [at for at, kind in enumerate(sheet.kinds) if kind == "prose"]
    for first in range(0, len(sheet.rows), _CHUNK):
        progress.advance(first / len(sheet.rows))
        rows = sheet.rows.iloc[first : first + _CHUNK]
        columns = [cells.column(rows.iloc[:, at], kind) for at, kind in enumerate(sheet.kinds)]
        lines = [1] * len(rows)
        for at in prose:
            lines = [max(n, _lines(text, widths[at])) for n, text in zip(lines, rows.iloc[:, at])]
        numbered = enumerate(zip(zip(*columns), lines), first + 2)
        yield "".join([_row(number, letters, *row) for number, row in numbered])


def _widths(sheet: TableSheet) -> list[int]:
    """Room for the first rows' text, and for the header in up to three lines beside its filter."""
    widths = []
    for at, (header, kind) in enumerate(zip(sheet.headers, sheet.kinds)):
        texts = sheet.rows.iloc[:1000, at].tolist() if kind in ("text", "prose") else ["0" * 9]
        longest = max(map(len, map(str, texts)), default=0)
        for_header = max([len(header) // 2, *map(len, header.split())]) + 2
        widths.append(min(max(longest, for_header) + 3, _WIDEST_COLUMN))
    return widths


def _frame(sheets: Sequence[TableSheet | TextSheet]) -> dict[str, str]:
    """The files that say what the workbook holds, by their names in the zip."""
    names = sheet_names([sheet.name for sheet in sheets])
    parts = {f"worksheets/sheet{at + 1}.xml": "worksheet" for at in range(len(names))}
    parts.update({"styles.xml": "styles", "sharedStrings.xml": "sharedStrings"})
    overrides = "".join(
        f'<Override PartName="/xl/{file}" ContentType="{_TYPES}.{kind}+xml"/>'
        for file, kind in {"workbook.xml": "sheet.main", **parts}.items()
    )
    listed = "".join(
        f'<sheet name={quoteattr(name)} sheetId="{at}" r:id="rId{at}"/>'
        for at, name in enumerate(names, 1)
    )
    repeated = "".join(  # the header, on every printed page
        f'<definedName name="_xlnm.Print_Titles" localSheetId="{at}">'
        f"'{escape(name)}'!$1:$1</definedName>"
        for at, name in enumerate(names)
    )
    return {
        "[Content_Types].xml": (
            f'<Types xmlns="{_SCHEMAS}/package/2006/content-types"><Default Extension="rels" '
            'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
            f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>'
        ),
        "_rels/.rels": _relationships({"xl/workbook.xml": "officeDocument"}),
        "xl/_rels/workbook.xml.rels": _relationships(parts),
        "xl/workbook.xml": (
            f'<workbook {_MAIN} xmlns:r="{_LINKS}"><bookViews><workbookView/></bookViews>'
            f"<sheets>{listed}</sheets><definedNames>{repeated}</definedNames></workbook>"
        ),
        "xl/styles.xml": _styles(),
    }


def _relationships(parts: dict[str, str]) -> str:
    links = "".join(
        f'<Relationship Id="rId{at}" Type="{_LINKS}/{kind}" Target="{file}"/>'
        for at, (file, kind) in enumerate(parts.items(), 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{links}</Relationships>'


def _styles() -> str:
    built_in = {"General": 0, "@": 49}
    own = [code for code, *_ in _STYLES.values() if code not in built_in]
    ids = {**built_in, **{code: 164 + at for at, code in enumerate(own)}}
    formats = "".join(f'<numFmt numFmtId="{ids[c]}" formatCode={quoteattr(c)}/>' for c in own)
    fonts = "".join(
        f'<font>{bold}<sz val="{size}"/><name val="Calibri"/></font>'
        for bold, size in (("", 11), ("<b/>", 11), ("<b/>", 14))
    )
    styles = "".join(
        f'<xf numFmtId="{ids[code]}" fontId="{font}" fillId="{fill}" borderId="0" xfId="0" '
        f'quotePrefix="{wraps}" applyNumberFormat="1" applyFont="1" applyFill="1" '
        f'applyAlignment="1"><alignment vertical="top" wrapText="{wraps}"/></xf>'
        for code, font, fill, wraps in _STYLES.values()
    )
    return (
        f"<styleSheet {_MAIN}><numFmts>{formats}</numFmts><fonts>{fonts}</fonts><fills>"
        '<fill><patternFill patternType="none"/></fill>'
        '<fill><patternFill patternType="gray125"/></fill>'
        '<fill><patternFill patternType="solid"><fgColor rgb="FFDDEBF4"/></patternFill></fill>'
        "</fills><borders><border/></borders>"
        '<cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
        f"<cellXfs>{styles}</cellXfs>"
        '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    )
