import pkgutil
from dataclasses import dataclass
from importlib import import_module

import pytest

from epigta.core import control
from epigta.core.control.measure import Measure
from epigta.core.control.settings import CONTROL_MEASURES


def test_every_measure_of_the_package_is_among_the_settings():
    for module in pkgutil.iter_modules(control.__path__):
        import_module(f"{control.__name__}.{module.name}")
    own = {it for it in Measure.__subclasses__() if it.__module__.startswith(control.__name__)}
    assert own == set(CONTROL_MEASURES)


def test_a_measure_without_steps_is_refused():
    with pytest.raises(TypeError, match="no control_steps"):

        @dataclass(frozen=True, init=False)
        class Idle(Measure):
            pass
