import threading

import pytest
from qgis.core import QgsProcessingFeedback

from epigta.core import NetworkSettings, Settings
from epigta.core.progress import TimeLeft
from epigta.ui.cli.terminal import terminal_progress
from epigta.ui.processing.reporter import Reporter
from epigta.ui.time_left import Clock
from epigta.ui.widgets.progress_row import ProgressRow
from tests.support.clusters import wait_until

TEN_HOURS = TimeLeft(36_000, 36_000, False, Settings(local_spread=(1, 0, 1000)))


@pytest.fixture
def now():
    return [0]


@pytest.fixture
def clock(now):
    return Clock(lambda: now[0])


@pytest.mark.parametrize(
    ("seconds", "at_least", "words"),
    [
        (30, False, "About 30 s left"),
        (540, False, "About 9 min left"),
        (36_000, True, "At least 10 h left"),
        (864_000, False, "About 10 days left"),
    ],
)
def test_the_time_left_is_in_round_words(clock, seconds, at_least, words):
    clock.expect(TimeLeft(seconds, seconds, at_least, Settings()))
    assert clock.time_left() == words


def test_before_the_runs_and_after_them_there_is_only_the_time_taken(clock, now):
    now[0] = 65
    assert clock.line() == "1:05"
    clock.expect(TEN_HOURS)
    assert clock.line() == "1:05   About 10 h left"
    now[0] = 3725
    assert clock.line() == "1:02:05"


def test_a_long_job_is_told_once_what_would_shorten_it(clock):
    clock.expect(TEN_HOURS._replace(seconds=100))
    assert clock.long_job_warning() == ""
    clock.expect(TEN_HOURS)
    warning = clock.long_job_warning()
    for words in ("about 10 h", "lower runs", "fewer days", "reach in local-spread", "cluster"):
        assert words in warning
    assert clock.long_job_warning() == ""


def test_the_advice_names_only_settings_that_the_job_has(clock):
    clock.expect(TEN_HOURS._replace(settings=NetworkSettings(exact=True)))
    assert clock.long_job_warning().endswith("choose estimates in place of exact; fewer days.")


def test_the_command_line_warns_even_into_a_log_file(capsys):
    with terminal_progress() as progress:
        progress.expect(TEN_HOURS)
        progress.advance(0.2)
    (line,) = capsys.readouterr().err.splitlines()
    assert line.startswith("Warning: This job will take about 10 h")


def test_processing_gets_the_warning_and_few_lines_in_ten_hours(qgis_app, clock, now):
    class Log(QgsProcessingFeedback):
        def pushWarning(self, text):
            warnings.append(text)

        def setProgressText(self, text):
            texts.append(text)

    warnings, texts = [], []
    progress = Reporter(Log(), clock).progress()
    for now[0] in range(36_000):
        progress.expect(TEN_HOURS._replace(seconds=36_000 - now[0]))
    assert len(warnings) == 1
    assert texts[0] == "0:03   About 10 h left"
    assert len(texts) < 50


def test_a_windows_clock_runs_while_the_bar_stands_and_its_warning_ends_with_the_job(qgis_app):
    def until(condition):
        wait_until(lambda: qgis_app.processEvents() or condition())

    def work(progress):
        while not done.wait(0.05):
            progress.expect(TEN_HOURS)

    row, done = ProgressRow(), threading.Event()
    row.run("Long", work, lambda _: None)
    try:
        until(lambda: "About 10 h left" in (text := row.time_label.text()) and "0:00" not in text)
        assert "To shorten it" in row.message
    finally:
        done.set()
    until(lambda: not row.busy)
    assert row.message == ""
