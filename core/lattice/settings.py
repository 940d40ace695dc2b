"""The settings of the two lattice models."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from ..errors import InputError
from ..language import tr, tr_later
from ..options import named, setting
from ..parallel.settings import Execution
from ..typed import as_typed
from .parameter_file import ROWS, read_parameters

VARIANTS = tr_later("Variants")
PLACES = tr_later("Places")
SWEEP = tr_later("Compare several values")

SMALLEST_SIZE = 3  # below it, a site would meet one neighbour on two sides
MOST_LATTICES = 2_000
MOST_SWEPT = 200
# Fixed, so that settings that one machine accepts are accepted on every other.
MOST_LATTICE_BYTES = 2_000_000_000


def _share(label: str, help: str, default: float | None = None, **details: Any) -> Any:
    return setting("number", label, help, default, minimum=0, maximum=1, **details)


def _steps(label: str, help: str, default: int | None = None, **details: Any) -> Any:
    return setting("integer", label, help, default, **{"minimum": 1, "maximum": 50_000, **details})


def _size(default: int) -> Any:
    help = tr_later("Sites along each side of a lattice.")
    return setting("integer", tr_later("Size"), help, default, minimum=SMALLEST_SIZE)


def _runs(default: int) -> Any:
    help = tr_later("More runs give steadier results.")
    return setting("integer", tr_later("Runs"), help, default, minimum=1, maximum=10_000_000)


def _probability(default: float) -> Any:
    help = tr_later("Chance that an infectious site infects a susceptible neighbour in one step.")
    return _share(tr_later("Probability of infection"), help, default)


def _infectious_steps(default: int) -> Any:
    help = tr_later("Steps for which a site is infectious, before it is removed.")
    return _steps(tr_later("Infectious steps"), help, default)


@dataclass(frozen=True, init=False)
class SeirqSettings(Execution):
    """SEIR with isolation on one lattice. The defaults are the thesis's, without isolation."""

    parameters: str | None = setting(
        "file",
        tr_later("Parameter file"),
        tr_later("A header and ten rows, as in the thesis. Settings given beside it override it."),
    )
    size: int = _size(300)
    latent: float = _share(
        tr_later("Latent at the start"), tr_later("Share of the sites that start latent."), 0.05
    )
    infectious: float = _share(
        tr_later("Infectious at the start"),
        tr_later("Share of the sites that start infectious."),
        0.05,
    )
    probability: float = _probability(0.5)
    latent_steps: int = _steps(
        tr_later("Latent steps"),
        tr_later("Steps from exposure until a site is infectious."),
        8,
        minimum=0,
    )
    infectious_steps: int = _infectious_steps(10)
    steps: int = _steps(tr_later("Steps"), tr_later("The last step of the curves."), 300)
    runs: int = _runs(30)
    isolate_latent: float = _share(
        tr_later("Isolation of latent sites"),
        tr_later("Chance that a latent site is isolated in one step."),
        0.0,
    )
    isolate_infectious: float = _share(
        tr_later("Isolation of infectious sites"),
        tr_later("Chance that an infectious site is isolated in one step."),
        0.0,
    )
    quarantine_steps: int | None = _steps(
        tr_later("Steps in isolation"),
        tr_later("Blank keeps a site isolated until its disease has run its course."),
        group=VARIANTS,
    )
    sweep_isolate_latent: tuple[float, ...] = _share(
        tr_later("Latent isolation to compare"),
        tr_later("Chances of isolating a latent site to compare, each from 0 to 1."),
        many=True,
        group=SWEEP,
    )
    sweep_isolate_infectious: tuple[float, ...] = _share(
        tr_later("Infectious isolation to compare"),
        tr_later("Chances of isolating an infectious site to compare, each from 0 to 1."),
        many=True,
        group=SWEEP,
    )
    contact: str = setting(
        "choice",
        tr_later("Trials of infection"),
        tr_later("One for each infectious neighbour (each), or one however many there are (any)."),
        "each",
        choices=("each", "any"),
        group=VARIANTS,
    )
    shortcuts: float = _share(
        tr_later("Shortcuts"),
        tr_later("Share of the sites that have one more neighbour, anywhere on the lattice."),
        0.0,
        group=VARIANTS,
    )
    beta: float = setting(
        "number",
        tr_later("Transmission rate of the twin"),
        tr_later("Exposures per infectious individual and step in the deterministic twin."),
        0.8,
        minimum=0,
        maximum=20,
        group=VARIANTS,
    )

    def __init__(self, parameters: object = None, **values: object) -> None:
        """The parameter file is read at once and not kept: its values stand in its place."""
        described = self.describe()
        path = described["parameters"].parse("parameters", parameters)
        if path:
            given = [name for name in ROWS if values.get(name) is not None]
            if len(given) == len(ROWS):
                # A form sends every field, so there only a changed one overrides the file.
                parsed = {name: described[name].parse(name, values[name]) for name in ROWS}
                given = [name for name in ROWS if parsed[name] != described[name].default]
            read = read_parameters(path, described)
            values.update({name: read[name] for name in ROWS if name not in given})
        super().__init__(**values)

    @property
    def sites(self) -> int:
        """The sites of one run."""
        return self.size**2

    @property
    def run_bytes(self) -> int:
        """About the most memory that one run takes."""
        return 80 * self.sites

    def validate(self) -> None:
        super().validate()
        if round(self.latent + self.infectious, 12) > 1:
            message = tr("The shares {first} and {second} add up to more than 1.")
            first, second = (
                f"{named(it)} ({as_typed(getattr(self, it))})" for it in ("latent", "infectious")
            )
            raise InputError(message.format(first=first, second=second))
        _check_memory(self.run_bytes, "size", self.size, lattices=1)
        self.sweep()

    def sweep(self) -> list[dict[str, float]]:
        """The changes to these settings that the sweep tries."""
        return _combinations(self, "isolate_latent", "isolate_infectious")


@dataclass(frozen=True, init=False)
class CoupledSettings(Execution):
    """Lattices that swap sites until quarantine cuts them off."""

    lattices: int = setting(
        "integer",
        tr_later("Lattices"),
        tr_later("Lattices on a line, one unit apart. With points, there is one at each point."),
        5,
        minimum=2,
        maximum=MOST_LATTICES,
    )
    size: int = _size(50)
    susceptible: float = _share(
        tr_later("Susceptible at the start"),
        tr_later("Chance that a site starts susceptible; otherwise it starts removed."),
        0.9,
    )
    probability: float = _probability(0.05)
    infectious_steps: int = _infectious_steps(20)
    quarantine: float = _share(
        tr_later("Quarantine threshold"),
        tr_later(
            "A lattice is cut off for good once this share of its sites is infected at one time."
        ),
        0.05,
    )
    reach: float = setting(
        "number",
        tr_later("Reach"),
        tr_later("Two lattices swap a site with chance exp(-distance / reach). In km with points."),
        1.0,
        minimum=0,
    )
    runs: int = _runs(5_000)
    points: str | None = setting(
        "file",
        tr_later("Points"),
        tr_later("A lattice stands at each point of this layer or table. Blank is a line."),
        group=PLACES,
    )
    index_lattice: str | None = setting(
        "code",
        tr_later("First infected lattice"),
        tr_later("A point's code or, without codes, a number from 0. Blank is the first."),
        group=PLACES,
    )
    sweep_quarantine: tuple[float, ...] = _share(
        tr_later("Thresholds to compare"),
        tr_later("Quarantine thresholds to compare, each from 0 to 1."),
        many=True,
        group=SWEEP,
    )
    sweep_size: tuple[int, ...] = setting(
        "integer",
        tr_later("Sizes to compare"),
        tr_later("Sizes of a lattice to compare, in sites along each side."),
        minimum=SMALLEST_SIZE,
        many=True,
        group=SWEEP,
    )

    @property
    def sites(self) -> int:
        """The sites of one run, in all its lattices."""
        return self.lattices * self.size**2

    @property
    def run_bytes(self) -> int:
        """About the most memory that one run takes."""
        return 32 * self.sites

    def validate(self) -> None:
        super().validate()
        for name, size in [("size", self.size), *(("sweep-size", n) for n in self.sweep_size)]:
            _check_memory(self.run_bytes // self.size**2 * size**2, name, size, self.lattices)
        self.sweep()

    def sweep(self) -> list[dict[str, float]]:
        """The changes to these settings that the sweep tries."""
        return _combinations(self, "size", "quarantine")


def _check_memory(run_bytes: int, name: str, size: int, lattices: int) -> None:
    """Refuse the setting `name` if a run at that `size` takes too much memory."""
    if run_bytes <= MOST_LATTICE_BYTES:
        return
    message = (
        tr("The setting {name} is {size}, too large for memory. Use at most {largest}.")
        if lattices == 1
        else tr(
            "The setting {name} is {size}, too large for memory with {lattices} lattices. "
            "Use at most {largest}, or fewer lattices."
        )
    )
    largest = math.isqrt(MOST_LATTICE_BYTES * size**2 // run_bytes)
    raise InputError(
        message.format(name=named(name), size=size, lattices=lattices, largest=largest)
    )


def _combinations(settings: Execution, first: str, second: str) -> list[dict[str, float]]:
    """Each pair of values in the sweep over two settings; none if neither is swept."""
    lists = {name: getattr(settings, f"sweep_{name}") for name in (first, second)}
    if not any(lists.values()):
        return []
    firsts, seconds = (sorted(set(lists[name])) or [getattr(settings, name)] for name in lists)
    if len(firsts) * len(seconds) > MOST_SWEPT:
        message = tr(
            "The settings {first} and {second} make {count} combinations, and the "
            "limit is {limit}. List fewer values."
        )
        count = len(firsts) * len(seconds)
        raise InputError(
            message.format(
                first=named(f"sweep_{first}"),
                second=named(f"sweep_{second}"),
                count=count,
                limit=MOST_SWEPT,
            )
        )
    return [{first: one, second: other} for one in firsts for other in seconds]
