import html
import os
import re
import shutil
import subprocess

import numpy as np
import pytest
from matplotlib.colors import to_rgb
from matplotlib.image import imread

from epigta.core.commands.catalogue import commands
from epigta.core.commands.simulate import simulate
from epigta.core.errors import Cancelled
from epigta.core.progress import Progress
from epigta.core.simulation.settings import Settings
from epigta.core.text import percent
from epigta.ui.charts.look import RED
from epigta.ui.report import write_report
from tests.support.networks import inputs_of
from tests.support.outcomes import CODE, NAME, TOWNS, small_study, small_trace
from tests.support.trades import dated

QUIET_BROWSER = (
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
)


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    path = tmp_path_factory.mktemp("report") / "relatório 1.html"
    write_report([small_study().result, small_trace()], path, TOWNS)
    return path


def cells(page):
    rows = re.findall(r"<tr>(.*?)</tr>", page)
    return [
        [html.unescape(c) for c in re.findall(r"<t[dh][^>]*>(.*?)</t[dh]>", row)] for row in rows
    ]


def test_each_outcome_has_a_section_with_all_its_parts(report):
    page = report.read_text("utf-8")
    assert re.findall(r"<h2>(.*?)</h2>", html.unescape(page)) == [
        "Outbreak (Reed-Frost), 01/03/2024 to 28/03/2024",
        f"Contacts of {NAME} ({CODE})",
    ]
    assert {"Farms most at risk", "Charts", "Maps", "Data quality", "Settings"} <= set(
        re.findall(r"<h3>(.*?)</h3>", page)
    )
    assert ["Seed", "1"] in cells(page)
    assert ["Probability of infection", "0.4"] in cells(page)
    assert "counts only on municipal maps" in page


def test_the_farms_most_at_risk_come_first(report):
    farms = small_study().result.farms.sort_values("vulnerability", ascending=False, kind="stable")
    header, *rows = cells(report.read_text("utf-8"))[: len(farms) + 1]
    assert [row[0] for row in rows] == farms["id"].tolist()
    assert rows[0][header.index("Municipality")].startswith("Town 500")
    column = header.index("Infected on the last day")
    assert [row[column] for row in rows] == [percent(share) for share in farms["vulnerability"]]


def test_the_report_refers_to_nothing_outside_itself(report):
    links = re.findall(r'(?:src|href)="([^"]{0,15})', report.read_text("utf-8"))
    assert set(links) == {"data:image/png;", "#part-1", "#part-2"}
    assert list(report.parent.iterdir()) == [report]


def test_the_report_names_its_inputs_but_not_their_folders(tmp_path):
    gtas = tmp_path / "gtas.csv"
    gtas.write_text("date,origin,destination\n2024-03-01,A,B\n")
    result = simulate(Settings(movements=gtas, runs=5))
    write_report([result], tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text("utf-8")
    assert ["gtas.csv", *result.digests().values()] in cells(page)
    assert tmp_path.name not in page


def test_a_trace_lists_its_contacts_with_their_steps_and_dates(report):
    assert ["D", "", "Town 5002704", "1", "28/03/2024", "50"] in cells(report.read_text("utf-8"))


def page_of(command, folder, **settings):
    outcome = commands()[command].run(
        commands()[command].settings(model="farm", probability=1, runs=200, seed=1, **settings),
        inputs=inputs_of(dated([(0, "A", "B"), (1, "B", "C"), (1, "D", "E")])),
    )
    write_report([outcome], folder / "report.html")
    return (folder / "report.html").read_text("utf-8")


def test_a_comparison_shows_its_scenarios_side_by_side_without_what_none_of_them_counts(tmp_path):
    page = page_of("compare", tmp_path, index_farm="A", vary="recovery-days", values=["none", "1"])
    assert ["Mean per run", "recovery-days=none", "recovery-days=1"] in cells(page)
    assert ["Farms infected on the last day", "3", "0; difference -3 (-3 to -3)"] in cells(page)
    assert ["recovery-days=1", "Mean recovery time (days)", "1"] in cells(page)
    assert "Farms culled" not in page


def test_a_source_that_nothing_explains_gets_a_warning_and_no_ranking(tmp_path):
    assert "Farms to inspect next" in page_of("source", tmp_path, infected="B")
    unexplained = page_of("source", tmp_path, infected=["C", "E"])
    assert 'class="warnings"' in unexplained
    assert "Likely sources" not in unexplained


def test_sentinels_are_listed_with_their_coverage(tmp_path):
    assert cells(page_of("sentinels", tmp_path, count=2))[2][1] == "100%"


def test_a_cancelled_report_leaves_the_earlier_one(tmp_path):
    path = tmp_path / "report.html"
    path.write_text("earlier")
    with pytest.raises(Cancelled):
        write_report([small_trace()], path, progress=Progress(cancelled=lambda: True))
    assert path.read_text() == "earlier"


def test_a_browser_shows_the_curve_and_keeps_users_text_as_text(report, tmp_path):
    browser = shutil.which("chromium")
    if browser is None:
        pytest.skip("chromium is not installed")
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    shown = subprocess.run(
        [
            *(browser, *QUIET_BROWSER, *as_root, f"--user-data-dir={tmp_path / 'profile'}"),
            *("--enable-logging=stderr", "--window-size=1100,1800", "--dump-dom"),
            *(f"--screenshot={tmp_path / 'page.png'}", report.as_uri()),
        ],
        capture_output=True,
        check=True,
        encoding="utf-8",
        timeout=120,
    )
    assert "CONSOLE" not in shown.stderr
    assert "<title>EpiGTA report</title>" in shown.stdout
    assert not re.search("<script|<i>", re.sub(r'alt="[^"]*"', "", shown.stdout))
    assert [CODE, NAME] in [row[:2] for row in cells(shown.stdout)]
    pixels = imread(tmp_path / "page.png")[..., :3]
    assert (np.abs(pixels - to_rgb(RED)).max(axis=-1) < 0.05).sum() > 500
