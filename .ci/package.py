"""Write FOLDER/epigta-VERSION.zip, for QGIS's "Install from ZIP": `package.py FOLDER`."""

from __future__ import annotations

import configparser
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
CONTENT = ("__init__.py", "plugin.py", "metadata.txt", "LICENSE", "core", "ui", "resources")
# Debian's /usr/bin/lrelease is only a chooser among Qt versions.
QT_TOOLS = "/usr/lib/qt5/bin"


def build_zip(folder: Path) -> Path:
    """The same sources give the same bytes."""
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"epigta-{metadata['general']['version']}.zip"
    entries = list(_entries())
    with zipfile.ZipFile(target, "w") as archive:
        for path, content in entries:
            entry = zipfile.ZipInfo(f"epigta/{path.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return target


def _entries() -> Iterator[tuple[Path, bytes]]:
    for name in CONTENT:
        top = ROOT / name
        for path in sorted(top.rglob("*")) if top.is_dir() else [top]:
            hidden = any(part.startswith(".") for part in path.relative_to(ROOT).parts)
            if path.suffix == ".ts":
                yield path.with_suffix(".qm"), _compiled(path)
            elif not (path.is_dir() or hidden or path.suffix in (".pyc", ".qm")):
                yield path, path.read_bytes()


def _compiled(translation: Path) -> bytes:
    lrelease = shutil.which("lrelease", path=QT_TOOLS) or "lrelease"
    with tempfile.TemporaryDirectory() as folder:
        target = Path(folder, "translation.qm")
        subprocess.run(
            [lrelease, "-silent", "-nounfinished", translation, "-qm", target], check=True
        )
        return target.read_bytes()


if __name__ == "__main__":
    print(build_zip(Path(sys.argv[1])))
