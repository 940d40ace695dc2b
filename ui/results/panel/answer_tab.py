"""The panel's first tab: the answer in a few figures, the chart, and the farms that matter."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import accumulate, zip_longest

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QLabel, QPushButton, QVBoxLayout, QWidget

from ....core.language import tr
from ....core.readable.account import Account
from ....core.readable.answer import Figure, Listing
from ....core.readable.columns import written
from ....core.readable.tables import ReadableTable
from ....core.text import number
from ...report.markup import Html, joined, tag
from ...widgets.notice import Notice, Text
from ..more_runs import can_run_again
from ..open_result import OpenResult
from .chart_view import ChartView

MOST_ROWS = 8
MOST_BESIDE = 3  # figures that leave room for a name on their line
WARNING_LETTERS = 260  # which leave room for the chart
_BLUE = "#0b5d8a"  # on amber, whatever the theme
_AMBER = "QLabel { color: #202020; background: #fff8e6; border: 1px solid #e6c66b; padding: 4px; }"
_BREAK = Html("<br>")


class Page(QLabel):
    """Markup made with `tag`, in which users' text is escaped. It hides while it is empty."""

    def __init__(self, style: str = "") -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        self.setWordWrap(True)
        self.setMinimumWidth(1)  # so that no long word widens the panel
        self.setStyleSheet(style)

    def write(self, *parts: object) -> None:
        """Show this markup and text."""
        self.setText(joined(parts))
        self.setVisible(bool(self.text()))


class AnswerTab(QWidget):
    """Its links are "farm:LIST:ROW", "table:NAME", "warnings" and "reading"."""

    farmChosen = pyqtSignal(str)  # noqa: N815
    tableChosen = pyqtSignal(str)  # noqa: N815

    def __init__(self, charts: ChartView) -> None:
        super().__init__()
        self._account: Account | None = None
        self._unfolded: set[str] = set()
        self.pending, self.lead = Notice(), Text()
        self.lead.setStyleSheet("font-weight: bold")
        self.figures, self.warnings, self.doubt = Page(), Page(_AMBER), Page(_AMBER)
        self.runs_button = QPushButton()
        self.lists, self.summary, self.reading = Page(), Page(), Page()
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 6, 6, 6)
        above = (self.pending, self.lead, self.figures, self.warnings, charts)
        for widget in (
            *above,
            self.doubt,
            self.runs_button,
            self.lists,
            self.summary,
            self.reading,
        ):
            column.addWidget(widget)
            if isinstance(widget, Page):
                widget.linkActivated.connect(self.follow)
        column.addStretch()

    def set_shown(self, shown: OpenResult | None) -> None:
        """Show a result's answer, or say that there is none."""
        account = self._account = shown.content.account if shown else None
        self._unfolded = set() if account and account.findings else {"reading"}
        none_yet = tr("There is no result yet. Run a simulation from the EpiGTA menu.")
        self.lead.setText(account.answer.lead if account else none_yet)
        self.lead.setVisible(bool(self.lead.text()))
        runs = account.answer.runs_needed if account else 0
        self.runs_button.setText(tr("Run again with {runs} runs").format(runs=number(runs)))
        self.runs_button.setVisible(shown is not None and can_run_again(shown.outcome, runs))
        if account is None:
            for page in self.findChildren(Page):
                page.write()
            return
        answer = account.answer
        self.figures.write(_figures(answer.figures), _small(answer.basis) if answer.basis else "")
        self.doubt.write(*(one.doubt for one in answer.listings))
        lists = enumerate(account.listings())
        self.lists.write(*(_listed(at, one, rows, account) for at, (one, rows) in lists))
        self.summary.write(_lines(tag("b", tr("In words")), account.findings))
        self._fold(account)

    def follow(self, link: str) -> None:
        """Do what a link stands for."""
        if self._account is None:
            return
        kind, _, rest = link.partition(":")
        if kind == "farm":
            at, row = map(int, rest.split(":"))
            self.farmChosen.emit(self._account.answer.listings[at].rows["id"].iloc[row])
        elif kind == "table":
            self.tableChosen.emit(rest)
        else:
            self._unfolded ^= {kind}
            self._fold(self._account)

    def _fold(self, account: Account) -> None:
        """The first warnings always show. The others, and how the data was read, on request."""
        warnings = account.cautions
        fit = max(sum(end <= WARNING_LETTERS for end in accumulate(map(len, warnings))), 1)
        lines: list[object] = list(warnings)
        if len(warnings) > fit and "warnings" not in self._unfolded:
            more = tr("More warnings: {count}").format(count=len(warnings) - fit)
            lines[fit - 1 :] = [joined([warnings[fit - 1], " ", _link("warnings", more, _BLUE)])]
        self.warnings.write(*(tag("p", line, style="margin: 2px 0") for line in lines))
        link = _link("reading", tr("How the data was read")) if account.reading else ""
        opened = "reading" in self._unfolded
        self.reading.write(_lines(link, account.reading) if opened else link)


def _figures(figures: Sequence[Figure]) -> Html:
    """Three side by side, or else two by two."""
    across = 3 if len(figures) == 3 else 2
    cells = (
        tag(
            "td",
            tag("span", figure.text, style="font-size: x-large; font-weight: 600"),
            _BREAK,
            tag("small", figure.words),
            width=f"{100 // across}%",
            style="padding: 0 6px 4px 0",
        )
        for figure in figures
    )
    rows = [tag("tr", *row) for row in zip_longest(*[cells] * across, fillvalue="")]
    return tag("table", *rows, width="100%", cellspacing=0) if rows else Html()


def _listed(at: int, listing: Listing, table: ReadableTable, account: Account) -> Html:
    """A heading, a line for each of the first rows, and a link to the whole table."""
    plain = listing.rows.head(MOST_ROWS)
    first = len(table.headers) - len(listing.rows.columns) + 1  # after any name and municipality
    shown = range(first, first + listing.brief)
    headers = (tag("td", _small(table.headers[c]), align="right", valign="bottom") for c in shown)
    lines = [tag("tr", tag("td", tag("b", listing.title), valign="bottom"), *headers)]
    for row in range(len(plain)):
        whose: object = table.rows.iat[row, 0]
        if table.farms is not None:
            code = table.farms.iloc[row]
            [town] = account.register.texts([code], "municipality")
            whose = joined(
                [_link(f"farm:{at}:{row}", account.register.label(code)), " ", _small(town)]
            )
        values = (written(table.rows.iat[row, c], table.kinds[c]) for c in shown)
        cells = (tag("td", value, align="right", style="padding-left: 8px") for value in values)
        if len(shown) > MOST_BESIDE:
            lines.append(tag("tr", tag("td", whose, colspan=len(shown) + 1)))
            whose = ""
        lines.append(tag("tr", tag("td", whose), *cells))
        if "why" in plain:
            why = _small(plain["why"].iloc[row])
            lines.append(tag("tr", tag("td", why, colspan=len(shown) + 1)))
    below = [_small(listing.note)] if listing.note else []
    if listing.table in account.shown_tables:
        below.append(tag("small", " ", _link(f"table:{listing.table}", tr("See the whole table"))))
    rows = tag("table", *lines, width="100%", cellspacing=0, cellpadding=1)
    return joined([rows, tag("p", *below, style="margin: 0 0 10px")])


def _lines(heading: object, lines: Iterable[str]) -> Html:
    # A sum of columns is one word, which could not be wrapped.
    texts = (line.replace("+", "+\N{ZERO WIDTH SPACE}") for line in lines)
    paragraphs = [tag("p", f"• {text}", style="margin: 2px 0") for text in texts]
    return joined([heading, *paragraphs]) if paragraphs else Html()


def _small(text: str) -> Html:
    return tag("small", text, style="color: #707780")


def _link(target: str, text: str, colour: str = "palette(link)") -> Html:
    return tag("a", text, href=target, style=f"text-decoration: none; color: {colour}")
