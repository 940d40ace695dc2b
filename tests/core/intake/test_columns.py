import pytest

from epigta.core.errors import InputError
from epigta.core.intake.columns.roles import guess_columns
from epigta.core.intake.settings import DataSettings
from tests.support.networks import gtas_of, herds_of

DAY = "2024-03-01"


@pytest.mark.parametrize(
    "headers",
    [
        "date origin destination quantity purpose",
        "DataEmissao Origem_Novo.Codigo Destino_Novo.Codigo TotalAnimais Finalidade",
        "DataEmissa Origem_Nov Destino_No TotalAnima Finalidade",
        "DATA_EMISS COD_PROPRI COD_PROP_1 BOVINO_TOT FINALIDADE",
        "dataemissa codpropest codprope_1 qtd finalidade",
        "DATA_EMISS CODIGO_EST CODIGO_E_1 TOTAL_DE_A FINALIDADE",
        "Data_de_Emissão Código_da_Origem Código_do_Destino Nº_de_Animais Finalidade_do_Trânsito",
        "t source destination n reason",
        "Day originID destinationID num.animals motivo",
    ],
)
def test_the_columns_of_movements_are_recognised_among_others_in_any_order(headers):
    others = ["UF_ORIGEM", "COD_MUN_IBGE_ORIGEM", "PRODUTOR_O", "CODIGO_DO_", "CODIGO_MUN", "id"]
    roles = ["date", "origin", "destination", "quantity", "purpose"]
    expected = {role: (header,) for role, header in zip(roles, headers.split())}
    assert guess_columns(others + headers.split()[::-1], "movements") == expected


def test_the_cut_names_of_a_register_are_recognised():
    roles = ["geocode", "name", "id", "y", "x", "year", "species", "herd"]
    headers = (
        "COD_MUNICI PROPRIEDAD COD_PROPRI LATITUDE_D LONGITUDE_ ANO_DECLAR ESPECIE_AN QTD_DECLAR"
    )
    expected = {role: (header,) for role, header in zip(roles, headers.split())}
    assert guess_columns([*headers.split(), "GRUPO_PROD"], "farms") == expected


def test_columns_are_read_by_name_and_not_by_position(read):
    network = read(f"date,origin,destination\n{DAY},7,8\n", "lon, herd, ID, lat\n-50, 30, 7, -20\n")
    farms = network.farms
    assert (farms.id[0], farms.herd[0], farms.longitude[0], farms.latitude[0]) == (
        "7",
        30,
        -50,
        -20,
    )


@pytest.mark.parametrize(
    ("headers", "cells", "quantity"),
    [
        ("macho0ate12meses,femeaacima36meses", "3,", 3),
        ("macho0ate1,femeaacima", "3,4", 7),
        ("BOVINO_0A12MES_M,BOVINO_0A12MES_F,BOVINO_TOT", "3,4,50", 50),
        ("machos,femeas,macho0a12,macho13a24", "3,4,1,2", 7),
        ("M 0-12,F 0-12,M>36,F +36,F10", "1,2,4,8,16", 15),
        ("M0a12,F0a12,M_36_MAIS,36 ou mais F", "1,2,4,8", 15),
        ("Macho 0 a 12,Fêmea maior que 36", "1,2", 3),
    ],
)
def test_sex_and_age_columns_are_summed_unless_there_is_a_total(read, headers, cells, quantity):
    network = read(f"date,origin,destination,{headers}\n{DAY},A,B,{cells}\n")
    assert gtas_of(network) == [(DAY, "A", "B", quantity)]
    assert "quantity=" in " ".join(network.quality.summary)


def test_named_columns_override_guesses_in_any_case_and_can_be_summed(read):
    table = f"Quando,origin,destination,quantity,a,b\n{DAY},A,B,99,2,\n"
    column = ["date=quando", "origin=destination", "destination=origin", "quantity=a+b"]
    assert gtas_of(read(table, column=column)) == [(DAY, "B", "A", 2)]


def test_a_dash_takes_no_column_and_a_prefix_picks_the_table(read):
    movements = f"date,origin,destination,quantity,especie\n{DAY},A,B,5,bovino\n"
    farms = "id,herd,especie\nA,9,ovino\nB,2,suino\n"
    network = read(movements, farms, column=["quantity=-", "farms.species=-"])
    assert not network.has_quantities
    assert herds_of(network) == {"A": 9, "B": 2}


@pytest.mark.parametrize(
    ("table", "column", "message"),
    [
        ("when,origin,destination\n1,2,3", [], r"gtas.csv has no column.*date=NAME.*when, origin"),
        ("date,origin,destination\n1,2,3", ["quantity=N"], r"gtas.csv has no column “N”"),
        ("date,origin,destination\n1,2,3", ["herd=N"], "no table of farms"),
        ("date,Date,origin,destination\n1,2,3,4", [], "several columns called"),
        ("date,a\n1,2", ["origin=a", "destination=a"], "both origin and destination"),
        ("date,origin,destination,BOVINO_TOT,OVINO_TOT\n1,2,3,4,5", [], "several species"),
    ],
)
def test_a_missing_or_doubtful_column_gets_a_message(read, table, column, message):
    with pytest.raises(InputError, match=message):
        read(table, column=column)


def test_an_unknown_role_is_refused_with_the_roles():
    with pytest.raises(InputError, match="roles are: date, origin"):
        DataSettings(column=["sender=A"])


@pytest.mark.parametrize(
    ("headers", "warning"),
    [("COD_PROPRI,COD_PROP_1", "cut to ten"), ("mun_origem,mun_destino", "each municipality")],
)
def test_a_bold_guess_of_origin_and_destination_comes_with_a_warning(read, headers, warning):
    network = read(f"date,{headers}\n{DAY},1,2\n")
    assert gtas_of(network) == [(DAY, "1", "2", 1)]
    assert warning in network.quality.warnings[0]


def test_a_header_of_two_rows_loses_no_animals(read):
    text = f"data;origem;destino;machos;;femeas;\n;;;0-12;13+;0-12;13+\n{DAY};A;B;1;2;3;4\n"
    assert gtas_of(read(text)) == [(DAY, "A", "B", 10)]
