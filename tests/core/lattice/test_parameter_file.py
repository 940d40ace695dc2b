import pytest

from epigta.core.errors import InputError
from epigta.core.lattice.parameter_file import ROWS
from epigta.core.lattice.settings import SeirqSettings

VALUES = ("40", "0.02", "7", "0.01", "0.25", "3", "4", "50", "0.03", "0.15")
EXPECTED = dict(zip(ROWS, map(float, VALUES)))


def written(folder, row="Descrição {n};double;{value}", values=VALUES, encoding="utf-8"):
    rows = [
        row.format(n=n, value=value, comma=value.replace(".", ","))
        for n, value in enumerate(values)
    ]
    path = folder / "parâmetros.csv"
    path.write_bytes("\r\n".join(["Descrição;Tipo;Valor", *rows, ";;", ""]).encode(encoding))
    return path


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
@pytest.mark.parametrize(
    "row",
    [
        "Descrição {n};double;{comma};",
        "Descrição {n},double,{value}",
        'Descrição {n},double,"{comma}"',
        "Descrição {n},double,{comma}",
        "Descrição, de 0 a 1\tdouble\t{comma}",
        "Descrição {n}   double   {value}  ",
    ],
)
def test_the_ten_rows_are_read_with_decimal_points_or_commas(tmp_path, row, encoding):
    path = written(tmp_path, row, encoding=encoding)
    assert SeirqSettings(parameters=path) == SeirqSettings(**EXPECTED)


def test_a_setting_given_beside_the_file_overrides_it_even_at_its_default(tmp_path):
    settings = SeirqSettings(parameters=written(tmp_path), size=300)
    assert settings == SeirqSettings(**{**EXPECTED, "size": 300})


def test_a_form_that_sends_every_field_overrides_the_file_only_where_it_was_changed(tmp_path):
    form = {**SeirqSettings(runs=2).to_dict(), "parameters": written(tmp_path)}
    assert SeirqSettings(**form) == SeirqSettings(**{**EXPECTED, "runs": 2})


@pytest.mark.parametrize(
    ("values", "message"),
    [
        (VALUES[:9], "has 9 rows under its header. It needs ten"),
        ((*VALUES[:4], "1,5", *VALUES[5:]), "Row 6 .* probability must be a number from 0 to 1"),
        ((*VALUES[:4], "-0.5", *VALUES[5:]), "Row 6 .* probability must be a number from 0 to 1"),
        ((*VALUES[:9], "alto"), "Row 11 .* must end with the value of isolate-infectious"),
        ((*VALUES[:2], "1.000", *VALUES[3:]), "Row 4 .* Write runs without a point or comma"),
    ],
)
def test_a_wrong_file_is_refused_with_its_row_and_setting(tmp_path, values, message):
    with pytest.raises(InputError, match=message):
        SeirqSettings(parameters=written(tmp_path, values=values))


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"absent\.csv cannot be read"):
        SeirqSettings(parameters=tmp_path / "absent.csv")
