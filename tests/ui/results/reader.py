"""What a user reads in the panel and on the map, and does there."""

import html
import re

from qgis.PyQt.QtGui import QTextDocumentFragment


def drawn(shown):
    ticked = shown.group.drawn_layers()
    return [name for name, layer in shown.layers.items() if layer in ticked]


def pick(combo, text):
    assert combo.findText(text) >= 0
    combo.setCurrentIndex(combo.findText(text))
    combo.activated.emit(combo.currentIndex())


def words(*pages):
    """The text that labels with markup show, on one line."""
    texts = (QTextDocumentFragment.fromHtml(page.text()).toPlainText() for page in pages)
    return " ".join(" ".join(texts).replace("\u200b", "").split())


def click(page, text):
    """Follow the first link that has this text."""
    links = re.findall(r'<a href="([^"]*)"[^>]*>(.*?)</a>', page.text())
    page.linkActivated.emit(next(link for link, shown in links if text in html.unescape(shown)))


def cells(model):
    """The headers, and then each row on show."""
    columns = range(model.columnCount())
    rows = [[model.index(row, at).data() for at in columns] for row in range(model.rowCount())]
    return [list(model.table.headers), *rows]
