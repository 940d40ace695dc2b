"""Time the cases in cases/, each in a process of its own, and print a Markdown table.

Y is the time of one million binomial draws on this machine, so that figures carry across machines.
"""

import argparse
import fnmatch
import importlib
import json
import os
import platform
import resource
import runpy
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

HERE = Path(__file__).resolve().parent
runpy.run_path(str(HERE.parent / "packages.py"))["register"]()

from tests.benchmarks.case import Unavailable, Workloads
from tests.benchmarks.yardstick import yardstick

REPEAT_SECONDS = 3
MOST_REPEATS = 7
HEADERS = "Case|What|Seconds|CPU seconds|Y|Required|Goal|Peak GiB|Limit|SimInf, Y|Verdict"


def all_cases():
    files = sorted((HERE / "cases").glob("*.py"))
    modules = [importlib.import_module(f"tests.benchmarks.cases.{file.stem}") for file in files]
    return {case.name: case for module in modules for case in module.CASES}


def measure(case, workloads):
    """The best of several repeats, or the only one of a long case."""
    try:
        timed = case.prepare(workloads)
    except Unavailable as reason:
        return {"note": f"not run: {reason}"}
    times = []
    while sum(seconds for seconds, _ in times) < REPEAT_SECONDS and len(times) < MOST_REPEATS:
        began, cpu_began = time.perf_counter(), time.process_time()
        answer = timed()
        times.append((time.perf_counter() - began, time.process_time() - cpu_began))
        note = answer if isinstance(answer, str) else ""
        del answer  # it would count in the next repeat's memory
    seconds, cpu = min(times)
    gib = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20
    return {"seconds": seconds, "cpu": cpu, "gib": gib, "note": note}


def measure_apart(case, workloads):
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "figures.json")
        places = ["--workloads", workloads.kept_in]
        command = [sys.executable, __file__, *places, "--measure-into", file, case.name]
        status = subprocess.run(command, stdout=sys.stderr, check=False).returncode
        if file.exists():
            return json.loads(file.read_text())
    return {"note": f"failed with status {status}", "failed": True}


def siminf_seconds(peer, workloads):
    """None where SimInf is not installed."""
    script = HERE / "siminf_timing.R"
    if not (peer and shutil.which("Rscript")):
        return None
    if subprocess.run(["Rscript", "-e", "library(SimInf)"], capture_output=True).returncode:
        return None
    job = [workloads.folder(peer.workload), str(peer.days), str(peer.runs), "1"]
    return float(subprocess.check_output(["Rscript", script, *job], text=True).split()[-1])


def verdict(case, in_y, gib, ratio):
    limits = {
        "time": (in_y, case.required),
        "memory": (gib, case.gib),
        "ratio": (ratio, case.ratio and case.ratio.most),
    }
    judged = {name: pair for name, pair in limits.items() if None not in pair}
    missed = [name for name, (figure, limit) in judged.items() if figure > limit]
    if missed:
        return f"MISSED: {', '.join(missed)}"
    if case.goal and in_y <= case.goal:
        return "goal met"
    return "met" if judged else ""


def figure(value):
    if value is None:
        return ""
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def print_row(cells):
    print("|", " | ".join(cells), "|", flush=True)


def report(cases, workloads):
    """Print a row as each case ends. The answer is whether all of them could be measured."""
    unit = min(yardstick() for _ in range(3))
    print(
        f"{os.cpu_count()} cores ({platform.machine()}), Python {platform.python_version()},",
        end=" ",
    )
    print(f"numpy {np.__version__}. Y = {unit:.4f} s.\n")
    print_row(HEADERS.split("|"))
    print_row("---" for _ in HEADERS.split("|"))
    times, notes, complete = {}, [], True
    for case in cases:
        found = measure_apart(case, workloads)
        complete &= "failed" not in found
        if found["note"]:
            notes.append(f"{case.name}: {found['note']}")
        if "seconds" not in found:
            continue
        seconds = times[case.name] = found["seconds"]
        peer, ratio = siminf_seconds(case.peer, workloads), None
        if peer:
            notes.append(f"{case.name}: SimInf takes {figure(peer / seconds)} times as long")
        if case.ratio and case.ratio.other in times:
            ratio = seconds / times[case.ratio.other]
            limit = f"at most {figure(case.ratio.most)}"
            notes.append(f"{case.name}: {figure(ratio)} times {case.ratio.other} ({limit})")
        in_y, peer_in_y = seconds / unit, peer and peer / unit
        numbers = [seconds, found["cpu"], in_y, case.required, case.goal, found["gib"], case.gib]
        judgement = verdict(case, in_y, found["gib"], ratio)
        print_row([case.name, case.title, *map(figure, [*numbers, peer_in_y]), judgement])
    print("", *(f"- {note}" for note in notes), sep="\n")
    return complete


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="cases, or patterns such as 'simulate-*'")
    parser.add_argument("--list", action="store_true", help="name the cases, and time none")
    parser.add_argument("--workloads", type=Path, default=Workloads().kept_in)
    parser.add_argument("--measure-into", type=Path, help=argparse.SUPPRESS)
    options = parser.parse_args()
    workloads, cases = Workloads(options.workloads.resolve()), all_cases()
    patterns = options.names or ["*"]
    for pattern in patterns:
        if not fnmatch.filter(cases, pattern):
            parser.error(f"no case is called {pattern}; they are {', '.join(cases)}")
    chosen = [cases[name] for name in cases if any(fnmatch.fnmatch(name, p) for p in patterns)]
    if options.measure_into:
        options.measure_into.write_text(json.dumps(measure(chosen[0], workloads)))
    elif options.list:
        print(*(f"{case.name}: {case.title}" for case in chosen), sep="\n")
    elif not report(chosen, workloads):
        sys.exit(1)


if __name__ == "__main__":
    main()
