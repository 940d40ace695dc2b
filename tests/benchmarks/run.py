"""Time the cases in cases/, each in a process of its own, and print a Markdown table.

Y is the time of one million binomial draws on this machine, so that figures carry across machines.
"""

import argparse
import fnmatch
import importlib
import json
import resource
import runpy
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
runpy.run_path(str(HERE.parent / "packages.py"))["register"]()

from tests.benchmarks import figures
from tests.benchmarks.case import Found, Unavailable, Workloads
from tests.benchmarks.yardstick import yardstick

REPEAT_SECONDS = 3
MOST_REPEATS = 7


def all_cases():
    """By name. One that is compared with a case of another file comes after the rest."""
    found = []
    for file in sorted((HERE / "cases").glob("*.py")):
        cases = importlib.import_module(f"tests.benchmarks.cases.{file.stem}").CASES
        names = {case.name for case in cases}
        found += [(bool(it.ratio) and it.ratio.other not in names, it) for it in cases]
    return {case.name: case for _, case in sorted(found, key=lambda pair: pair[0])}


def measure(case, workloads):
    """The best of several repeats, or the only one of a long case."""
    try:
        timed = case.prepare(workloads)
    except Unavailable as reason:
        return {"note": f"Not run: {reason}"}
    repeats, first_began = [], time.perf_counter()
    while time.perf_counter() - first_began < REPEAT_SECONDS and len(repeats) < MOST_REPEATS:
        began, cpu_began = time.perf_counter(), time.process_time()
        found = timed()
        own = {"seconds": time.perf_counter() - began, "cpu": time.process_time() - cpu_began}
        found = found if isinstance(found, Found) else Found()  # a result would count in the memory
        own["gib"] = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20
        repeats.append({**found._asdict(), **(own if found.seconds is None else {})})
    return min(repeats, key=lambda repeat: repeat["seconds"])


def measure_apart(case):
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "figures.json")
        command = [sys.executable, *sys.argv, "--measure-into", case.name, file]
        status = subprocess.run(command, stdout=sys.stderr, check=False).returncode
        if file.exists():
            return json.loads(file.read_text())
    return {"note": f"Failed with status {status}", "failed": True}


def report(cases, page):
    """Print a row as each case ends. The answer is whether none of them failed."""
    unit = min(yardstick() for _ in range(3))
    machine = figures.machine(unit)
    print(machine, "", figures.HEADER, sep="\n")
    if page:
        figures.rewrite(page, figures.MACHINE, machine)
    measured = {}
    for case in cases:
        measured[case.name] = measure_apart(case)
        row = figures.Row(case, measured, unit)
        print(row.with_limits(), flush=True)
        if page and row.seconds is not None:
            figures.rewrite(page, figures.row_start(case), row.published())
    return not any("failed" in found for found in measured.values())


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="cases, or patterns such as 'year*'")
    parser.add_argument("--list", action="store_true", help="name the cases, and time none")
    parser.add_argument("--page", type=Path, help="also write the figures into this page")
    parser.add_argument("--cumbria", type=Path, help="the folder that hindcast.py takes")
    parser.add_argument("--workloads", type=Path, default=Workloads().kept_in)
    parser.add_argument("--measure-into", nargs=2, help=argparse.SUPPRESS)
    options, cases = parser.parse_args(), all_cases()
    patterns = options.names or ["*"]
    for pattern in patterns:
        if not fnmatch.filter(cases, pattern):
            parser.error(f"no case is called {pattern}; they are {', '.join(cases)}")
    chosen = [cases[name] for name in cases if any(fnmatch.fnmatch(name, p) for p in patterns)]
    if options.measure_into:
        name, file = options.measure_into
        workloads = Workloads(options.workloads, options.cumbria)
        Path(file).write_text(json.dumps(measure(cases[name], workloads)))
    elif options.list:
        print(*(f"{case.name}: {case.title}" for case in chosen), sep="\n")
    elif not report(chosen, options.page):
        sys.exit(1)


if __name__ == "__main__":
    main()
