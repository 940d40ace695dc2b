"""The memory that lattices may take."""

from __future__ import annotations

import math

from ..errors import InputError
from ..language import tr

# Fixed, so that settings that one machine accepts are accepted on every other.
MOST_BYTES = 2_000_000_000


def check_memory(run_bytes: int, name: str, size: int, lattices: int) -> None:
    """Refuse the setting `name` if a run at that `size` takes too much memory."""
    if run_bytes <= MOST_BYTES:
        return
    message = (
        tr("The setting {name} is {size}, too large for memory. Use at most {largest}.")
        if lattices == 1
        else tr(
            "The setting {name} is {size}, too large for memory with {lattices} lattices. "
            "Use at most {largest}, or fewer lattices."
        )
    )
    largest = math.isqrt(MOST_BYTES * size**2 // run_bytes)
    raise InputError(message.format(name=name, size=size, lattices=lattices, largest=largest))
