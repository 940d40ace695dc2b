import threading

import pytest

from epigta.core.errors import Cancelled
from epigta.core.parallel.batches import map_batches, random_stream
from epigta.core.parallel.settings import Execution
from epigta.core.progress import Progress

PATIENCE = 30  # seconds, after which a test that would hang fails


def scaled(factor, batch, progress):
    progress.advance(0.5)
    return factor * batch


def mapped(work, shared, batches, workers, progress=None):
    return map_batches(work, shared, batches, Execution(workers=workers), progress or Progress())


@pytest.mark.parametrize("workers", [1, 3])
def test_every_batch_is_answered_while_progress_rises_on_the_callers_thread(workers):
    reports = []
    progress = Progress(lambda share: reports.append((share, threading.current_thread())))
    assert list(mapped(scaled, 2, range(20), workers, progress)) == list(range(0, 40, 2))
    shares, threads = zip(*reports)
    assert list(shares) == sorted(shares)
    assert 0.9 < shares[-1] <= 1
    assert set(threads) == {threading.current_thread()}


def test_answers_keep_their_order_when_a_later_batch_ends_first():
    def work(second_done, batch, progress):
        if batch == 1:
            second_done.set()
        return batch, second_done.wait(PATIENCE)

    assert list(mapped(work, threading.Event(), range(2), 2)) == [(0, True), (1, True)]


@pytest.mark.parametrize("workers", [1, 3])
def test_a_failing_batch_raises_its_error_and_few_others_start(workers):
    def work(started, batch, progress):
        started.append(batch)
        return 1 / (batch - 2)

    started = []
    with pytest.raises(ZeroDivisionError):
        list(mapped(work, started, range(1000), workers))
    assert len(started) < 20


@pytest.mark.parametrize("workers", [1, 3])
def test_cancelling_stops_batches_that_are_under_way(workers):
    finished = []

    def work(begun, batch, progress):
        begun.set()
        for _ in range(PATIENCE * 100):
            progress.check()
            threading.Event().wait(0.01)
        finished.append(batch)

    begun = threading.Event()
    with pytest.raises(Cancelled):
        list(mapped(work, begun, range(4), workers, Progress(cancelled=begun.is_set)))
    assert finished == []


def test_a_part_of_a_job_fills_its_share_of_the_progress():
    shares = []
    Progress(shares.append).part(0.5, 1).part(0, 0.5).advance(0.5)
    assert shares == [0.625]


def test_each_path_of_a_seed_has_a_stream_of_its_own_that_repeats():
    paths = [(1,), (2,), (1, 0), (1, 1), (1, 0, 0), (1, 0, 1), (1, 1, 0)]
    draws = [random_stream(*path).random() for path in paths]
    assert len(set(draws)) == len(paths)
    assert draws == [random_stream(*path).random() for path in paths]
