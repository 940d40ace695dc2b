"""The questions of `month` and `state`, put to SimInf where R has it."""

import shutil
import subprocess
from pathlib import Path

from tests.benchmarks.case import Case, Found, Ratio, Unavailable

SCRIPT = Path(__file__).parents[1] / "siminf_timing.R"


def peer(workload, runs):
    def prepare(workloads):
        ask = ["Rscript", "-e", "cat(format(packageVersion('SimInf')))"]
        found = shutil.which("Rscript") and subprocess.run(ask, capture_output=True, text=True)
        if not found or found.returncode:
            raise Unavailable("R's package SimInf is not installed")
        job = ["Rscript", SCRIPT, workloads.folder(workload), "28", str(runs), "1"]

        def timed():
            seconds = float(subprocess.check_output(job, text=True).split()[-1])
            return Found(f"Version {found.stdout}", seconds)

        return timed

    title = f"`{workload}`, 28 days, {runs:,} runs scaled to 10,000"
    return Case(f"siminf-{workload}", title, prepare, ratio=Ratio(workload))


CASES = [peer("month", 2_000), peer("state", 100)]
