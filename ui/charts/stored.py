"""Charts as a saved result keeps them: a picture and, to draw them anew, their data."""

from __future__ import annotations

import base64
import datetime
import io
from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.image import imread

from . import catalogue  # noqa: F401  (importing the charts fills DRAWINGS)
from .chart import DRAWINGS, Chart


def chart_record(chart: Chart) -> dict[str, Any]:
    """Plain values, for JSON."""
    picture = base64.b64encode(chart.image(title=False)).decode()
    record = {"name": chart.name, "title": chart.title, "caption": chart.caption, "png": picture}
    names = {function: name for name, function in DRAWINGS.items()}
    if isinstance(chart.draw, partial) and chart.draw.func in names:
        data = [_written(value) for value in chart.draw.args]
        return {**record, "drawing": names[chart.draw.func], "data": data, "size": chart.size}
    return record


def chart_from(record: Mapping[str, Any]) -> Chart:
    """The chart of a record: drawn from its data, or else its picture."""
    name, title, caption = record["name"], record["title"], record["caption"]
    if record.get("drawing") not in DRAWINGS:
        return Chart(name, title, partial(_picture, base64.b64decode(record["png"])), caption)
    draw = partial(DRAWINGS[record["drawing"]], *map(_read, record["data"]))
    return Chart(name, title, draw, caption, tuple(record["size"]))


def _written(value: Any) -> Any:
    if isinstance(value, pd.DataFrame):
        return {"table": {name: _written(cells.tolist()) for name, cells in value.items()}}
    if isinstance(value, Mapping):
        return {"mapping": {name: _written(item) for name, item in value.items()}}
    if isinstance(value, (list, tuple)):
        return [_written(item) for item in value]
    if isinstance(value, datetime.date):
        return {"date": value.isoformat()}
    value = value.item() if isinstance(value, np.generic) else value
    return {"number": str(value)} if isinstance(value, float) and not np.isfinite(value) else value


def _read(value: Any) -> Any:
    if isinstance(value, list):
        return [_read(item) for item in value]
    if not isinstance(value, dict):
        return value
    [(kind, content)] = value.items()
    if kind in ("date", "number"):
        return datetime.date.fromisoformat(content) if kind == "date" else float(content)
    items = {name: _read(item) for name, item in content.items()}
    return pd.DataFrame(items) if kind == "table" else items


def _picture(png: bytes, figure: Figure) -> None:
    axes = figure.subplots()
    axes.imshow(imread(io.BytesIO(png)))
    axes.set_axis_off()
