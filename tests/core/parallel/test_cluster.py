import os
import socket
import sys
import threading
from collections import Counter

import pytest

from epigta.core.errors import Cancelled, InputError, JobError
from epigta.core.parallel import cluster
from epigta.core.parallel.cluster import map_on_cluster
from epigta.core.parallel.settings import Execution
from epigta.core.progress import Progress
from tests.support import clusters
from tests.support.clusters import Cluster, wait_until


@pytest.fixture
def own(tmp_path_factory):
    """A scheduler without workers, which the test may break."""
    with Cluster(tmp_path_factory.mktemp("cluster")) as started:
        yield started


def answers(address, work=clusters.process_id, shared=None, count=4, progress=None):
    return map_on_cluster(
        work, shared, range(count), Execution(scheduler=address), progress or Progress()
    )


def files_in(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir() if file.name != "run.json"}


def test_answers_come_in_order_and_progress_reaches_the_end(scheduler, tmp_path):
    shares = []
    found = answers(scheduler, clusters.mark, tmp_path, 20, Progress(shares.append))
    assert list(found) == list(range(20))
    assert shares == sorted(shares)
    assert shares[-1] == 1


def test_the_bar_and_the_time_left_move_before_any_batch_ends(scheduler):
    shares, told = [], []
    progress = Progress(shares.append, lambda: 0.25 in shares and bool(told), told.append)
    with pytest.raises(Cancelled):
        list(answers(scheduler, clusters.stay_at, 0.25, 1, progress))


def test_both_workers_work_and_each_receives_the_shared_object_once(scheduler, tmp_path):
    log = tmp_path / "unpacked"
    workers = set(answers(scheduler, shared=clusters.Parcel(log), count=30))
    assert len(workers - {os.getpid()}) == 2
    assert Counter(map(int, log.read_text().split())) == dict.fromkeys(workers, 1)


def test_only_a_few_batches_run_ahead_of_the_reader(scheduler, tmp_path):
    for number in answers(scheduler, clusters.mark, tmp_path, 40):
        assert len(list(tmp_path.iterdir())) <= number + 8


def test_an_error_in_a_batch_reaches_the_caller_as_it_is(scheduler):
    with pytest.raises(InputError, match="no such farm"):
        list(answers(scheduler, clusters.refuse, InputError("no such farm")))


def test_cancelling_stops_the_workers_and_takes_the_data_off_them(scheduler, tmp_path):
    from distributed import Client

    both_began = Progress(cancelled=lambda: len(list(tmp_path.glob("began-*"))) == 2)
    with pytest.raises(Cancelled):
        list(answers(scheduler, clusters.run_until_stopped, tmp_path, progress=both_began))
    wait_until(lambda: len(list(tmp_path.glob("ended-*"))) == 2)
    with Client(scheduler, set_as_default=False) as client:
        plugins = client.run(lambda dask_worker: list(dask_worker.plugins))
        kept = client.run_on_scheduler(lambda dask_scheduler: list(dask_scheduler.worker_plugins))
    assert "epigta" not in str([plugins, kept])


def test_a_worker_killed_midway_leaves_the_result_of_a_single_thread(own, sample, tmp_path):
    from epigta.core import Settings, simulate

    victim, _ = own.add_workers(2)
    settings = Settings(
        movements=sample.movements,
        farms=sample.farms,
        recovery_days=5,
        end="2025-03-16",
        runs=160_000,
        seed=3,
    )
    killed_at = []

    def kill_midway(share):
        if not killed_at and share > 0.25:
            victim.kill()
            killed_at.append(share)

    simulate(settings.replace(workers=1), out=tmp_path / "thread")
    on_dask = settings.replace(scheduler=own.address)
    simulate(on_dask, out=tmp_path / "dask", progress=Progress(kill_midway))
    assert killed_at[0] < 0.7
    assert len(own.client.nthreads()) == 1
    assert files_in(tmp_path / "dask") == files_in(tmp_path / "thread")


def test_a_job_outlives_all_its_workers_if_another_joins(own):
    (first,) = own.add_workers(1)
    found = answers(own.address, count=12)
    assert next(found) == first.pid
    first.kill()
    (second,) = own.add_workers(1)
    rest = list(found)
    assert (len(rest), rest[-1]) == (11, second.pid)


@pytest.mark.filterwarnings("ignore:Mismatched versions")
def test_a_worker_with_other_versions_is_refused_by_name(own):
    faults = {
        "import numpy; numpy.__version__ += '+other'": r"127\.0\.0\.1:\d+ has numpy \S+other, and",
        "from epigta.core import version; version.VERSION = '0.3'": r"has EpiGTA 0\.3, and this",
        "import sys; sys.modules['epigta'] = None": "has no EpiGTA. Install version",
    }
    for fault, message in faults.items():
        (worker,) = own.add_workers(1, first=fault)
        with pytest.raises(JobError, match=message):
            list(answers(own.address))
        worker.kill()
        wait_until(lambda: not own.client.nthreads())


def test_a_worker_with_another_numpy_is_refused_even_if_it_joins_late(own):
    (first,) = own.add_workers(1)
    found = answers(own.address, count=12)
    next(found)
    first.kill()
    own.add_workers(1, first="import numpy; numpy.__version__ += '+other'")
    with pytest.raises(JobError, match=r"has numpy \S+other"):
        list(found)


def test_a_scheduler_without_workers_or_lost_midway_gets_a_clear_error(own, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 2)
    monkeypatch.setattr(cluster, "WORKER_SECONDS", 0.2)
    with pytest.raises(
        JobError, match=f"has no workers. Start some with: dask worker {own.address}"
    ):
        list(answers(own.address))
    own.add_workers(1)
    found = answers(own.address, count=50)
    next(found)
    own.client.close()
    own.scheduler.kill()
    with pytest.raises(JobError, match="was lost"):
        list(found)


@pytest.fixture
def nobody():
    """An address on loopback at which nothing listens."""
    pytest.importorskip("distributed")
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return f"tcp://127.0.0.1:{probe.getsockname()[1]}"


def test_an_absent_scheduler_is_named_with_the_remedy(nobody, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.3)
    with pytest.raises(InputError, match=f"No Dask scheduler answers at {nobody}.*leave it blank"):
        list(answers(nobody))


@pytest.mark.parametrize("protocol", ["tls", "htp"])
def test_an_unusable_address_is_refused_and_leaves_no_thread(nobody, protocol):
    before = set(threading.enumerate())
    with pytest.raises(InputError, match="correct the setting scheduler"):
        list(answers(nobody.replace("tcp", protocol)))
    wait_until(lambda: not [t for t in set(threading.enumerate()) - before if t.name == "IO loop"])


def test_cancel_does_not_wait_for_an_absent_scheduler(nobody, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 2)
    checks = iter([False, True])
    with pytest.raises(Cancelled):
        list(answers(nobody, progress=Progress(cancelled=lambda: next(checks))))


def test_without_dask_the_message_names_the_package(nobody, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match="needs the Python package distributed"):
        list(answers(nobody))
