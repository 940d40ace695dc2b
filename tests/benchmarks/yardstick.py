"""Print Y: the seconds numpy takes for one million binomial draws on this machine, now.

A simulation with recovery needs about one such draw per infected farm per day, so Y is both
a unit that carries across machines and the floor for a million infected farm-days.
"""

import time

import numpy as np


def yardstick() -> float:
    rng = np.random.default_rng(0)
    herds = rng.integers(1, 1000, 1_000_000)
    times = []
    for _ in range(5):
        start = time.perf_counter()
        rng.binomial(herds, 1 / 15)
        times.append(time.perf_counter() - start)
    return min(times)


if __name__ == "__main__":
    print(f"{yardstick():.4f}")
