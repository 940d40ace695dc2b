"""Contacts, counts, meanings and dates, as a veterinarian would question them."""

import datetime

import pytest

from epigta.core.clean_network import Kind
from epigta.core.errors import InputError
from tests.support.messy_tables import GTAS, mend_of, moves_of, said
from tests.support.networks import gtas_of, herds_of

REST = "|B2;50|C3;50|D4;50"


def gtas(*rows, more=""):
    return "|".join([f"data;origem;destino;quantidade{more}", *(f"14/03/2024;{it}" for it in rows)])


@pytest.mark.parametrize(
    "code", ["NÃO INFORMADO", "S/N", "(vazio)", "99999999", "???", "idem", "0"]
)
def test_a_placeholder_links_no_farms(messy, code):
    network = messy(gtas(f"101;{code};1", f"{code};202;2"))
    assert moves_of(network) == ["101> 1", ">202 2"]
    assert f"“{code}” (gtas.csv, rows 2, 3)" in said(network)


def test_0_is_a_farm_where_the_register_has_it(messy):
    network = messy(gtas("0;1;1"), "id;rebanho|0;10|1;10")
    assert (moves_of(network), said(network)) == (["0>1 1"], "")


@pytest.mark.parametrize("hub", ["51001020000", "OUTRO ESTADO"])
def test_a_hub_that_may_be_a_placeholder_is_questioned_and_mended(messy, hub):
    rows = gtas(*(f"7{i}1;{hub};1" for i in range(9)), *(f"{hub};8{i}1;1" for i in range(9)))
    mended = messy(rows, **mend_of(messy(rows), f"“{hub}” is no farm"))
    assert not len(mended.movements.trades())


@pytest.mark.parametrize(
    ("one", "other"),
    [("51.002-1", "510021"), ("0102", "102"), ("b2", "B2"), ("102 - Beta", "102 - Faz. Beta")],
)
def test_a_code_spelt_in_two_ways_is_questioned_and_joined(messy, one, other):
    rows = gtas(f"501;{one};1", f"{other};503;1")
    assert len(messy(rows).farms) == 4
    assert len(messy(rows, **mend_of(messy(rows), "Join the spellings")).farms) == 3


@pytest.mark.parametrize(
    ("place", "here", "there"),
    [("ibge", 5100102, 5100201), ("municipio", "Sinop", "Sorriso"), ("uf", "MT", "GO")],
)
def test_codes_that_start_again_in_each_place_are_questioned_and_joined(messy, place, here, there):
    rows = f"data;cod_origem;{place}_origem;cod_destino;{place}_destino"
    rows += f"|14/03/2024;11;{here};12;{there}|15/03/2024;11;{there};12;{here}"
    farms = f"codigo;{place}|11;{here}|12;{here}|11;{there}|12;{there}"
    network = messy(rows, farms)
    assert len(network.farms) == 2
    mended = messy(rows, farms, **mend_of(network, "Join code and place"))
    assert (len(mended.farms), said(mended)) == (4, "")


@pytest.mark.parametrize(("later", "questioned"), [("15/03/2024", True), ("15/05/2024", False)])
def test_a_permit_that_stands_again_on_its_arrival_is_questioned(messy, later, questioned):
    network = messy(f"gta;data;origem;destino;qtd|7;14/03/2024;A;B;10|7;{later};A;B;10")
    assert ("count as further GTAs: 1 (gtas.csv, row 3)" in said(network)) == questioned


@pytest.mark.parametrize(("count", "questioned"), [(999999, True), (4000, False)])
def test_a_count_that_dwarfs_the_others_is_questioned(messy, count, questioned):
    in_gtas = messy(gtas(f"A1;B2;{count}", "B2;C3;5", "C3;D4;8"))
    in_register = messy(GTAS, f"codigo;rebanho|A1;{count}{REST}")
    for network in (in_gtas, in_register):
        assert (f"(row 2: “{count}”). Counts far above" in said(network)) == questioned


@pytest.mark.parametrize(("last", "questioned"), [(65_536, True), (65_537, False)])
def test_a_table_that_ends_with_a_spreadsheets_last_row_is_questioned(messy, last, questioned):
    network = messy(gtas(*["A1;B2;1"] * (last - 1)))
    assert ("later rows were probably lost" in said(network)) == questioned


def test_the_share_of_unregistered_farms_is_of_those_that_trade(messy):
    others = "".join(f"|Z{i};5" for i in range(96))
    assert "3 of 4 (75%)" in said(messy(GTAS, "codigo;rebanho|A1;100" + others))
    with pytest.raises(InputError, match="No farm of the GTAs is in"):
        messy(GTAS, "codigo;rebanho" + others)


@pytest.mark.parametrize("states", [("uf_origem", "uf_destino"), ("UF", "UF")])
def test_municipalities_are_told_apart_by_state_and_joined_across_spellings(messy, states):
    network = messy(
        "data;municipio origem;{};municipio destino;{}".format(*states)
        + "|14/03/2024;Bom Jesus;RS;São José;RS|15/03/2024;SAO JOSE;RS;Bom Jesus;PI"
    )
    assert sorted(code[-2:] for code in network.farms.id) == ["PI", "RS", "RS"]


def test_a_geocode_is_one_municipality_with_its_check_digit_or_without(messy):
    rows = "data;cod_mun_origem;cod_mun_destino|14/03/2024;5100102;510020|15/03/2024;5100201;510010"
    assert messy(rows).farms.id.tolist() == ["5100102", "5100201"]


@pytest.mark.parametrize(
    "rows",
    [
        gtas("A;B;10;1;Emitida", "A;B;10;1;Recebida", more=";gta;situacao"),
        gtas("A;B;10;1;Emissão", "B;C;5;2;Emissão", "B;C;5;2;Cancelamento", more=";gta;evento"),
        gtas("A;B;10;7;Emitida", "A;B;10;7;Recebida", more=";documento;situacao"),
        gtas("A;B;10;Emitida", "A;B;10;Recebida", more=";situacao"),
        gtas("A;B;4;1;0-12", "A;B;6;1;13-24", "A;B;10;1;TOTAL", more=";gta;faixa"),
        gtas("A;B;4;M;10", "A;B;6;F;10", more=";sexo;total_animais"),
        "gta;data;origem;destino;sexo;total|1;14/03/2024;A;B;M;10|1;14/03/2024;A;B;F;10",
    ],
)
def test_a_history_of_statuses_or_a_repeated_total_is_not_summed(messy, rows):
    assert messy(rows).movements.quantity.sum() == 10


@pytest.mark.parametrize(
    ("headers", "earlier", "later"),
    [
        ("data_saldo", "01/11/2022", "01/05/2023"),
        ("competencia", "11/2022", "05/2023"),
        ("campanha", "Maio/2023", "Novembro/2023"),
        ("etapa", "2ª etapa 2022", "1ª etapa 2023"),
        ("ano;mes", "2023;5", "2023;11"),
        ("mes;ano", "11;2022", "5;2023"),
    ],
)
def test_only_a_farms_latest_balance_counts(messy, headers, earlier, later):
    farms = f"codigo;{headers};saldo|A1;{later};120|A1;{earlier};100"
    network = messy(GTAS, farms + REST.replace(";", f";{later};"))
    assert (herds_of(network)["A1"], said(network)) == (120, "")


@pytest.mark.parametrize(
    "farms",
    [
        "codigo;faixa;saldo|A1;0-12;100|A1;13-24;20|A1;Total;120",
        "codigo;ano_nascimento;saldo|A1;2021;100|A1;2022;20",
        "codigo;produtor;competencia;saldo|A1;Ana;05/2023;100|A1;Rui;06/2023;20",
        "codigo;produtor;rebanho_total|A1;Ana;120|A1;Rui;120|B2;Ivo;9|B2;Eva;9",
    ],
)
def test_the_parts_of_a_herd_count_once_each(messy, farms):
    assert herds_of(messy(GTAS, farms))["A1"] == 120


@pytest.mark.parametrize(
    ("header", "cancelled", "kept"),
    [
        *(("situacao", it, "Emitida") for it in ("9 - CANC", "Excluída", "Sem efeito", "Anulado")),
        ("situacao", "Não utilizada", "Não recebida"),
        ("dt_cancel", "15/03/2024", ""),
        ("ativa", "N", "S"),
    ],
)
def test_every_way_to_say_cancelled(messy, header, cancelled, kept):
    network = messy(gtas(f"A;B;10;{cancelled}", f"B;C;5;{kept}", more=f";{header}"))
    assert (moves_of(network), said(network)) == (["B>C 5"], "")


@pytest.mark.parametrize(
    ("header", "cell", "label"),
    [
        ("situacao", "C", "“C” means cancelled"),
        ("situacao", "Não autorizada", "“Não autorizada” means cancelled"),
        ("observacao", "Guia cancelada a pedido", "They were cancelled"),
        ("finalidade", "CANCELADA", "They were cancelled"),
    ],
)
def test_what_may_mean_cancelled_is_questioned_and_mended(messy, header, cell, label):
    other = "Emitida" if header == "situacao" else "Engorda"
    rows = gtas(f"A;B;10;{cell}", f"B;C;5;{other}", more=f";{header}")
    assert "gtas.csv, row 2" in said(messy(rows))
    mended = messy(rows, **mend_of(messy(rows), label))
    assert (moves_of(mended), said(mended)) == (["B>C 5"], "")


def test_the_statuses_kept_and_the_purposes_of_trade_are_always_listed(messy):
    network = messy(gtas("A;B;1;Emitida;Engorda", "B;C;1;Emitida;Abate", more=";status;motivo"))
    assert "gtas.csv, statuses kept: Emitida (2)." in network.quality.summary
    assert "Purposes taken as trade: Engorda." in network.quality.summary


def test_purposes_that_are_numbers_can_be_named(messy):
    rows = gtas("A;B;9;1", "B;B;2;3", "A;A;1;4", "B;P;5;2", more=";event_type")
    assert "“1”, “2”, “3”, “4”" in said(messy(rows))
    network = messy(rows, slaughter="2", birth_purpose="3", death_purpose="4")
    assert sorted(network.movements.kind) == [Kind.TRADE, Kind.SLAUGHTER, Kind.BIRTH, Kind.DEATH]


@pytest.mark.parametrize(
    ("rows", "label"),
    [
        (gtas(*(f"A{i};P;1" for i in range(25))), "“P” is no farm"),
        (gtas("A;P;1;Frigorífico", more=";tipo_destino"), "They are slaughter plants"),
        (gtas("A;P;1;Abatedouro Sul", more=";nome_destino"), "They are slaughter plants"),
        (gtas("A;P;1;ABT", "A;B;1;Engorda", more=";finalidade"), "“ABT” means slaughter"),
    ],
)
def test_a_slaughter_plant_that_passes_for_a_farm_is_questioned_and_mended(messy, rows, label):
    assert "P" in messy(rows).farms.id
    assert "P" not in messy(rows, **mend_of(messy(rows), label)).farms.id


def dated(*dates, header="data"):
    return "|".join([f"{header};origem;destino", *(f"{it};A{i};B" for i, it in enumerate(dates))])


@pytest.mark.parametrize(
    "date",
    [
        *("14-MAR-24 10.31.02.000000 PM", "14MAR2024:00:00:00", "2024-03-14 23:31:02.12-03"),
        *("Thu Mar 14 10:31:02 BRT 2024", "Mar 14 2024 10:31AM", "2024-03-14-10.31.02.000000"),
        *("1710412262000", "/Date(1710412262000)/", "quinta-feira, 14 de março de 2024"),
    ],
)
def test_a_databases_timestamp_is_its_date(messy, date):
    assert messy(dated(date)).start == datetime.date(2024, 3, 14)


@pytest.mark.parametrize(
    ("header", "cells"), [("year;month;day", "2024;3;14"), ("DIA_EM;MES_EM;ANO_EM", "14;MARÇO;24")]
)
def test_a_date_may_be_in_three_columns(messy, header, cells):
    assert messy(dated(cells, header=header)).start == datetime.date(2024, 3, 14)


@pytest.mark.parametrize("days", [("1", "9"), ("0", "8"), ("1.0", "9.0")])
def test_day_numbers_are_counted_from_the_start(messy, days):
    with pytest.raises(InputError, match="look like day numbers"):
        messy(dated(*days))
    network = messy(dated(*days), start="2024-01-01")
    assert [gta[0] for gta in gtas_of(network)] == ["2024-01-01", "2024-01-09"]


@pytest.mark.parametrize("year", ["2023", "2042", "0224", "204"])
def test_a_mistyped_year_has_its_row_named(messy, year):
    days = ["14/03/2024", f"15/03/{year}", *["16/03/2024"] * 18]
    assert "row 3" in said(messy(dated(*days)))


def test_dates_that_a_spreadsheet_half_swapped_are_swapped_back(messy):
    network = messy(dated("2024-04-03", "2024-11-03", "15/03/2024"))
    assert [gta[0] for gta in gtas_of(network)] == ["2024-03-04", "2024-03-11", "2024-03-15"]
    assert "swapped back" in said(network)


def test_dates_that_would_be_a_week_if_swapped_are_questioned(messy):
    rows = dated(*(f"03/{day:02}/2024" for day in range(1, 8)))
    assert len(messy(rows, **mend_of(messy(rows), "The month comes first")).movements) == 7


def test_a_code_that_a_spreadsheet_made_a_date_stops_the_job(messy):
    with pytest.raises(InputError, match=r"row 2: “01/fev”.*into dates"):
        messy(gtas("01/fev;1-15;1", "2-20;1-15;1"))
