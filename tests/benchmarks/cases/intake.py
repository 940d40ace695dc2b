"""Reading and cleaning a whole year."""

import threading
import time
from functools import partial

from epigta.core.intake.load import load_network
from epigta.core.intake.settings import DataSettings
from epigta.core.progress import Progress
from tests.benchmarks.case import Case, Found, Ratio


def read(workload, workloads):
    settings = DataSettings(**workloads.files(workload))
    return partial(load_network, settings, to_last_date=True)


def read_beside_a_window(workloads):
    """Read on a thread, as a QGIS task does, while this one stands in for the window."""
    load = read("state", workloads)

    def job():
        checks, turns = [time.perf_counter()], [time.perf_counter()]
        progress = Progress(cancelled=lambda: checks.append(time.perf_counter()))
        task = threading.Thread(target=load, kwargs={"progress": progress})
        task.start()
        while task.is_alive():
            time.sleep(0.005)
            turns.append(time.perf_counter())
        freeze, deaf = (max(b - a for a, b in zip(t, t[1:])) for t in (turns, checks))
        return Found(f"Freeze {freeze:.2f} s; Cancel {deaf:.2f} s", max(freeze, deaf))

    return job


CASES = [
    Case("read-state", "Read and clean `state`", partial(read, "state"), most_y=20),
    Case(
        "read-country",
        "Read and clean `country`",
        partial(read, "country"),
        most_y=240,
        most_gib=3,
        ratio=Ratio("read-state", 12),
    ),
    Case("read-task", "Longest freeze or wait for Cancel, reading `state`", read_beside_a_window),
]
