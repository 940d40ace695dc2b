"""A call that a library will drop fails the tests while there is still time to mend it."""

import warnings

import pytest


def warn_from(module, kind):
    warnings.warn_explicit("going away", kind, "file.py", 1, module=module)


@pytest.mark.parametrize("kind", [DeprecationWarning, PendingDeprecationWarning, FutureWarning])
def test_a_deprecated_call_in_our_code_is_an_error(kind):
    with pytest.raises(kind):
        warn_from("epigta.core.clean_network", kind)


def test_one_inside_a_library_is_not():
    with warnings.catch_warnings(record=True) as caught:
        warn_from("pandas.core.frame", FutureWarning)
    assert len(caught) == 1
