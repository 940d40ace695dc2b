import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from epigta.core.language import use_translator
from epigta.core.typed import AmbiguousError, as_typed, read_date, read_number, read_whole


@pytest.mark.parametrize("text", ["10000", "10.000", "10,000", "10 000", "1e4", "10.000,0"])
def test_a_whole_number_may_have_any_mark_of_thousands(text):
    assert read_whole(text) == 10_000


@pytest.mark.parametrize("text", ["1.5", "10.00.0", "1.000,000.000", "0.500", "dez"])
def test_what_is_no_whole_number_is_refused(text):
    with pytest.raises(ValueError, match=r"."):
        read_whole(text)


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("0,044", 0.044),
        ("1.125", 1.125),
        ("1,1250", 1.125),
        ("1234,567", 1234.567),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1.000.000", 1e6),
        (",5", 0.5),
        ("1,5e-6", 1.5e-6),
    ],
)
def test_a_point_or_a_comma_marks_the_decimals(text, number):
    assert read_number(text) == number


def test_three_digits_after_a_mark_are_refused_where_they_could_be_either():
    with pytest.raises(AmbiguousError, match=r"Write 1125 or 1,1250\."):
        read_number("1,125")
    with pytest.raises(AmbiguousError, match=r"Write 1500 or 1\.5\."):
        read_number("1.500", large=True)


@pytest.mark.parametrize("marks", ["1,234.5", "1.234,5"])
@given(whole=st.integers(0, 10**20), thousandths=st.integers(0, 10**7))
def test_a_number_that_is_shown_reads_back_in_either_language(marks, whole, thousandths):
    use_translator(lambda _: marks)
    try:
        assert read_whole(as_typed(whole)) == whole
        assert read_number(as_typed(thousandths / 1000)) == thousandths / 1000
    finally:
        use_translator(str)


@pytest.mark.parametrize(
    "text", ["2024-03-04", "04/03/2024", "4/3/2024", "04-03-2024", "04032024", "20240304"]
)
def test_a_date_has_its_day_or_its_year_first(text):
    assert read_date(text) == datetime.date(2024, 3, 4)


@pytest.mark.parametrize("text", ["04/03/24", "03/31/2024", "17/03/0520", "2024-W10-1", "040324"])
def test_a_date_that_would_have_to_be_guessed_is_refused(text):
    with pytest.raises(ValueError, match=r"."):
        read_date(text)
