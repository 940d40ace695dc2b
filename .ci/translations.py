"""`make translations`: bring the Portuguese file up to date with the source, and compile it.

Qt's own extractor misses a call inside an f-string, so the strings are found here, and Qt's
lupdate merges them. The compiled file serves a checkout that is linked into a QGIS profile.
"""

from __future__ import annotations

import ast
import runpy
import shutil
import subprocess
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
PORTUGUESE = ROOT / "resources" / "i18n" / "epigta_pt_BR.ts"
PACKAGE = runpy.run_path(str(ROOT / ".ci" / "package.py"))
MARKS = ("tr", "tr_later")


def marked_strings() -> list[str]:
    """Every literal that is given to `tr` or `tr_later`, once, in the order of the source."""
    files = [*ROOT.glob("*.py"), *(ROOT / "core").rglob("*.py"), *(ROOT / "ui").rglob("*.py")]
    found = sorted(
        (file, call.lineno, call.col_offset, call.args[0].value)
        for file in files
        for call in ast.walk(ast.parse(file.read_bytes()))
        if is_mark(call) and isinstance(call.args[0], ast.Constant)
    )
    return list(dict.fromkeys(text for *_, text in found))


def is_mark(node: ast.AST) -> bool:
    """Whether the node calls `tr` or `tr_later`."""
    return isinstance(node, ast.Call) and getattr(node.func, "id", None) in MARKS


def update(translation: Path, strings: list[str]) -> None:
    """Add the new strings as unfinished, and remove those that the source no longer has."""
    template = ElementTree.Element("TS", version="2.1")
    context = ElementTree.SubElement(template, "context")
    ElementTree.SubElement(context, "name").text = "@default"
    for text in strings:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(message, "translation", type="unfinished")
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "source.ts")
        ElementTree.ElementTree(template).write(source, "utf-8", xml_declaration=True)
        options = ["-no-obsolete", "-locations", "none", "-disable-heuristic", "number"]
        lupdate = shutil.which("lupdate", path=PACKAGE["QT_TOOLS"]) or "lupdate"
        subprocess.run([lupdate, *options, source, "-ts", translation], check=True)


if __name__ == "__main__":
    update(PORTUGUESE, marked_strings())
    PORTUGUESE.with_suffix(".qm").write_bytes(PACKAGE["_compiled"](PORTUGUESE))
