"""The time left, on a clock that the tests turn."""

import pytest

from epigta.core.parallel import pace as pace_module
from epigta.core.parallel.batches import map_batches
from epigta.core.parallel.pace import Pace
from epigta.core.parallel.settings import Execution
from epigta.core.progress import Progress, TimeLeft

STEADY = [10] * 100
GROWING = [1.06**day for day in range(100)]


def estimates(day_costs, batches, workers=1, stage=lambda progress: progress):
    """Each estimate of a job with these seconds per day, beside the seconds truly left."""
    now, told = [0.0], []
    progress = Progress(expect=lambda left: told.append((left, now[0])))
    pace = Pace(batches, workers, Execution(), stage(progress), lambda: now[0])
    for first in range(0, batches, workers):
        together = range(first, min(first + workers, batches))
        for batch in together:
            pace.note(batch, 0)
        for day, cost in enumerate(day_costs, 1):
            now[0] += cost
            for batch in together:
                pace.note(batch, day / len(day_costs))
            pace.tell()
        for batch in together:
            pace.end(batch)
    return [(left, now[0] - then) for left, then in told]


@pytest.mark.parametrize(("batches", "workers"), [(1, 1), (6, 1), (6, 2)])
def test_a_steady_job_knows_its_time_left_from_the_first_day(batches, workers):
    for left, truth in estimates(STEADY, batches, workers):
        assert left.seconds == pytest.approx(truth, abs=1e-6)
        assert not left.at_least


def test_the_quick_reading_that_fills_15_percent_of_the_bar_flatters_nothing():
    left, truth = estimates(STEADY, 36, stage=lambda progress: progress.part(0.15, 1))[0]
    assert truth == 10 * 3600 - 10
    assert left.seconds == pytest.approx(truth)


@pytest.mark.parametrize("batches", [1, 4])
def test_while_outbreaks_grow_it_gives_a_lower_bound_and_says_so(batches):
    for left, truth in estimates(GROWING, batches)[10:99]:
        assert left.at_least
        assert left.seconds <= truth


def test_once_a_batch_has_ended_it_is_the_guide_to_the_others():
    for left, truth in estimates(GROWING, 4)[100:]:
        assert left.seconds == pytest.approx(truth, abs=1e-6)
        assert not left.at_least


def test_the_scenarios_still_to_come_count_and_the_drawing_does_not():
    def first_of_three(progress):
        return progress.part(0, 0.8, rest_is_quick=True).one_of(0, 3)

    left, truth = estimates(STEADY, 1, stage=first_of_three)[0]
    assert left.seconds == pytest.approx(truth + 2 * sum(STEADY))


@pytest.mark.parametrize("workers", [1, 2])
def test_the_clock_runs_within_a_day_that_only_checks_for_cancel(workers, monkeypatch):
    def one_long_day(told, batch, progress):
        while len(told) < 3:
            progress.check()

    monkeypatch.setattr(pace_module, "FIRST_SECONDS", 0)
    monkeypatch.setattr(pace_module, "EVERY_SECONDS", 0)
    told, settings = [], Execution(workers=workers)
    list(map_batches(one_long_day, told, range(2), settings, Progress(expect=told.append)))
    assert isinstance(told[0], TimeLeft)
    assert told[0].at_least
    assert told[0].settings is settings
