"""Columns are chosen by their values too."""

import pytest

from epigta.core.errors import InputError
from epigta.core.intake.ledger import ChoiceError
from epigta.core.options import name_settings_by_label
from tests.support.messy_tables import GTAS, mend_of, moves_of, said
from tests.support.networks import herds_of


def two_gtas(headers, first, second):
    return f"data;origem;destino;{headers}|14/03/2024;A;B;{first}|15/03/2024;B;C;{second}"


@pytest.mark.parametrize(
    "gtas",
    [
        "n;data;origem;destino;qt_cab|1;14/03/2024;A;B;10|2;15/03/2024;B;C;5",
        two_gtas("total;nr_cabecas_levadas", "25,00;10", "12,00;5"),
        two_gtas("cab;taxa;total", "10;2;20", "5;2;10"),
        two_gtas("Total (R$);Machos;Fêmeas", "25;4;6", "12;5;0"),
        two_gtas("quantidade;animais embarcados", "1;10", "1;5"),
        two_gtas("Animais M;Animais F", "4;6", "5;"),
        two_gtas("<1 ano;1-2 anos;3 anos ou +", "1;2;7", "0;0;5"),
        two_gtas("M 0-12;F 0-12;M 36+;F 36+", "1;2;3;4", ";;;5"),
        two_gtas("terneros;novillos;vacas;bueyes", "1;2;3;4", "0;0;0;5"),
        two_gtas("0 a 12 M;13 a 24 M;Total M;0 a 12 F;+ 12 F", "1;2;3;3;4", "0;0;0;0;5"),
    ],
)
def test_the_quantity_is_no_counter_or_fee_and_leaves_no_band_out(messy, gtas):
    network = messy(gtas)
    assert (moves_of(network), said(network)) == (["A>B 10", "B>C 5"], "")


@pytest.mark.parametrize(
    ("gtas", "warning"),
    [
        ("N;data;origem;destino|1;1/3/24;A;B|2;2/3/24;B;C|3;3/3/24;B;D", "only numbers the rows"),
        (two_gtas("Total", "25,00", "12,00"), "looks like money"),
        (two_gtas("Total;animais rastreados", "25;3", "12;7"), "may be: animais rastreados"),
        (two_gtas("0 a 12 meses;adultos;idade ignorada", "1;2;4", "1;1;0"), "idade ignorada"),
    ],
)
def test_a_count_that_remains_in_doubt_is_questioned(messy, gtas, warning):
    assert warning in said(messy(gtas))


@pytest.mark.parametrize(
    ("one", "other", "summed", "button"),
    [("", " vacinad{}s", 3, "Add them"), (" corte", " leite", 10, "femeas 0-12 corte+…")],
)
def test_the_same_ages_under_two_names_are_questioned(messy, one, other, summed, button):
    bands = {"machos 0-12": "o", "femeas 0-12": "a"}
    headers = ";".join(it + name.format(bands[it]) for name in (one, other) for it in bands)
    gtas = f"data;origem;destino;{headers}|14/03/2024;A;B;1;2;3;4"
    assert moves_of(messy(gtas)) == [f"A>B {summed}"]
    assert moves_of(messy(gtas, **mend_of(messy(gtas), button))) == [f"A>B {13 - summed}"]


def test_a_band_that_was_left_out_is_added_in_one_step(messy):
    gtas = two_gtas("machos;femeas;indefinido", "1;2;7", "0;0;5")
    assert moves_of(messy(gtas, **mend_of(messy(gtas), "Add them"))) == ["A>B 10", "B>C 5"]


@pytest.mark.parametrize(
    "columns",
    [
        "origem;destino;nº estab orig;nº estab dest|Faz Alfa;Faz Alfa;101;102",
        "origem;destino;propriedade de saida;propriedade de chegada|MT;MT;101;102",
        "cod_prop_origem;cod_mun_origem;cod_mun_destino;estab_dest_num|101;5100102;5100201;102",
        "origem;destino;inscr_orig;inscr_dest|123.456.789-01;123.456.789-01;101;102",
        "Predio de origen;Predio de destino|101;102",
    ],
)
def test_farms_codes_come_before_names_states_towns_and_owners(messy, columns):
    network = messy("fecha;" + columns.replace("|", "|14/03/2024;"))
    assert (moves_of(network), said(network)) == (["101>102 1"], "")


@pytest.mark.parametrize(
    ("columns", "warning"),
    [
        ("origem;destino|Faz Alfa;Faz Beta", "look like names"),
        ("origem;destino|MT;MS", "hold states"),
        ("origem;destino|123.456.789-01;987.654.321-00", "hold tax numbers"),
        ("cod_origem;municipio_destino|101;Bagé", "do not seem to name farms in the same way"),
        ("municipio_origem;municipio_destino|Bagé;Vacaria", "one name in different states"),
        ("origem;destino|510010200012345000;510010200012346000", "after their 15th digit"),
    ],
)
def test_ends_that_are_not_farms_codes_are_questioned(messy, columns, warning):
    assert warning in said(messy("data;" + columns.replace("|", "|14/03/2024;")))


@pytest.mark.parametrize("headers", ["id;inscricao", "codigo;cod_estab_rural", "cod;matricula"])
def test_the_registers_code_is_the_column_that_joins_it_to_the_gtas(messy, headers):
    network = messy(GTAS, f"{headers};rebanho|1;A1;100|2;B2;50|3;C3;30|4;D4;5")
    assert (herds_of(network), said(network)) == ({"A1": 100, "B2": 50, "C3": 30, "D4": 5}, "")


def test_two_readings_are_offered_with_like_columns_paired(messy):
    gtas = "data;inscricao_origem;car_origem;inscricao_destino;car_destino|14/03/2024;1;X1;2;X2"
    with pytest.raises(ChoiceError, match="likeliest for origin: inscricao_origem, car") as stop:
        messy(gtas)
    readings = [moves_of(messy(gtas, **mend.values)) for mend in stop.value.mends]
    assert readings == [["1>2 1"], ["X1>X2 1"]]


def test_all_missing_roles_of_both_tables_are_named_at_once(messy):
    with pytest.raises(InputError, match=r"as date, origin, destination.*farms.csv.* as id"):
        messy("a;b;c;d|1/3/24;2/3/24;11;12", "p;q|x1;y1")


def test_in_qgis_a_message_names_roles_and_settings_by_their_labels(messy):
    name_settings_by_label(True)
    with pytest.raises(InputError) as stop:
        messy("data;a;b|1/3/24;11;12")
    assert "Choose the column for: Origin, Destination." in str(stop.value)
    network = messy(GTAS, "id;lat;lon|A1;15,5;56,1|B2;15,6;56,2|C3;15,7;56,3|D4;15,8;56,4")
    words = said(network) + " ".join(network.quality.summary)
    assert "Mend signs and swapped coordinates" in words
    assert "=" not in words


def test_spanish_is_read_like_portuguese(messy):
    network = messy(
        "Fecha de movimiento;Predio de origen;Predio de destino;Nº de animales;Motivo;Estado"
        "|martes, 14 de mayo de 2024;1;2;10;Engorde;Vigente|15-may-2024;2;9;5;Faena;Vigente"
        "|16/05/2024;2;1;5;Cría;Anulada",
        "Código predio;Total bovinos;Latitud;Longitud|1;100;4,5;-74,1|2;50;4,6;-74,2",
    )
    assert (moves_of(network), said(network)) == (["1>2 10", "2> 5"], "")
    assert (network.farms.herd.tolist(), network.farms.latitude.tolist()) == ([100, 50], [4.5, 4.6])


@pytest.mark.parametrize("first", ["A1;JOAO SILVA;123.456.789-01", "Z1;JOAO SILVA;Fazenda;100"])
@pytest.mark.parametrize("column", [(), "id=codigo"])
def test_a_register_without_a_header_is_never_quoted(messy, first, column):
    second = "B2;MARIA;987.654.321-00" if "-" in first else "B2;MARIA;Sitio;50"
    with pytest.raises(InputError) as stop:
        messy(GTAS, f"{first}|{second}", column=column)
    assert not any(cell in str(stop.value) for cell in ("JOAO", "123.456", "100"))
