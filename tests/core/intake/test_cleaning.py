"""The rules for rows of movements and of the register."""

import random

import numpy as np
import pytest

from epigta.core.clean_network import Kind
from epigta.core.errors import InputError
from epigta.core.intake.columns.purposes import purpose_numbers
from epigta.core.intake.formats.files import read_inputs
from epigta.core.intake.settings import DataSettings
from epigta.core.intake.survey import survey
from tests.support.networks import cleaning_of, content_of, gtas_of, herds_of, network_of

DAY = "2024-03-01"
MOVE = [(DAY, "A", "B", 1)]
ONE_GTA = f"date,origin,destination\n{DAY},A,B\n"
MIXED = f"""date,origin,destination,quantity,especie,finalidade
{DAY},A,B,1,BOVINO,Cria
{DAY},A,C,2,Suínos,CRIA
never,A,D,3,Aves,Abate
"""


@pytest.mark.parametrize(
    ("purpose", "kind"),
    [
        *[
            (name, Kind.SLAUGHTER)
            for name in ("abate", "ABATE SANITÁRIO", "Slaughter", "Destruicao")
        ],
        *[(name, Kind.TRADE) for name in ("RETORNO DE FRIGORIFICO", "ABATEDOURO", "pré-abate", "")],
        *[(name, Kind.BIRTH) for name in ("NASCIMENTO", "birth")],
        *[(name, Kind.DEATH) for name in ("Morte", "ÓBITO", "death")],
    ],
)
def test_a_purpose_says_what_a_gta_does(purpose, kind):
    assert network_of([(DAY, "A", "B", 1, purpose)]).movements.kind.tolist() == [kind]


def test_named_slaughter_purposes_replace_the_usual_ones():
    rows = [(DAY, "A", "B", 1, "ABATE"), (DAY, "A", "C", 2, "EXPORTAÇÃO")]
    network = network_of(rows, slaughter=["exportacao", "typo"])
    assert gtas_of(network) == [(DAY, "A", None, 2), (DAY, "A", "B", 1)]
    assert "“typo”" in network.quality.warnings[0]
    assert network_of(rows, slaughter="-").movements.kind.tolist() == [Kind.TRADE] * 2


def test_a_slaughter_plant_is_no_farm_unless_it_is_registered():
    rows = [(DAY, "A", "P", 1, "ABATE"), (DAY, "A", "Q", 2, "ABATE")]
    network = network_of(rows, [("A", 9), ("Q", 0)])
    assert network.farms.id.tolist() == ["A", "Q"]
    assert (network.slaughter.destination.tolist(), network.quality.warnings) == ([1], ())


def test_births_and_deaths_go_to_the_farm_named_in_either_column():
    rows = [
        (DAY, "A", None, 1, "birth"),
        (DAY, None, "B", 2, "birth"),
        (DAY, None, "C", 3, "death"),
    ]
    expected = [(DAY, None, "A", 1), (DAY, None, "B", 2), (DAY, "C", None, 3)]
    assert gtas_of(network_of(rows)) == expected


def test_animals_without_an_origin_enter_and_without_a_destination_leave():
    network = network_of([(DAY, "A", " ", 1), (DAY, "NA", "A", 2), (DAY, None, None, 3)])
    assert network.movements.kind.tolist() == [Kind.ENTRY, Kind.EXIT]
    assert cleaning_of(network) == [("movements", 3, "dropped")]
    assert "Without a destination: 1. Without an origin: 1." in network.quality.summary


def test_a_gta_within_one_farm_counts_only_as_internal_flow_and_an_empty_one_not_at_all():
    network = network_of([*MOVE, (DAY, "B", "B", 7), (DAY, "B", "C", 0)])
    assert (gtas_of(network), network.internal.quantity.tolist()) == (MOVE, [7])
    assert cleaning_of(network) == [("movements", 2, "dropped"), ("movements", 3, "dropped")]


def test_spellings_of_a_purpose_are_one_and_settings_find_it_in_any():
    network = network_of([(DAY, "A", "B", 1, name) for name in ("leilao", "LEILÃO", "Cria")])
    assert network.purposes == ("Cria", "LEILÃO")
    assert purpose_numbers(network.purposes, ["Leilao"], "purpose-risk") == [1]
    with pytest.raises(InputError, match=r"purpose-risk.*“feira”.*Cria, LEILÃO"):
        purpose_numbers(network.purposes, ["feira"], "purpose-risk")


@pytest.mark.parametrize(
    ("header", "yes", "no"), [("situação", "Cancelada", "Não cancelada"), ("cancelada", "S", "N")]
)
def test_cancelled_permits_are_dropped(read, header, yes, no):
    network = read(f"date,origin,destination,{header}\n{DAY},A,B,{no}\n,A,C,{yes}\n")
    assert (gtas_of(network), cleaning_of(network)) == (MOVE, [("gtas.csv", 3, "dropped")])


def test_several_species_stop_the_job_and_are_listed(read):
    with pytest.raises(InputError, match=r"gtas.csv: Aves \(1\), BOVINO \(1\), Suínos \(1\)"):
        read(MIXED)
    with pytest.raises(InputError, match=r"“equino”.*BOVINO"):
        read(MIXED, species="equino")


def test_a_chosen_species_that_is_absent_beside_a_present_one_is_only_a_warning(read):
    text = "date,origin,destination,especie\n2024-03-01,A,B,bovino\n2024-03-01,A,C,suino\n"
    network = read(text, species=["bovinos", "bubalinos"])
    assert network.farms.id.tolist() == ["A", "B"]
    assert "“bubalinos”" in network.quality.warnings[0]


def test_a_subtotal_anywhere_is_no_farm_and_a_code_that_starts_like_one_is():
    farms = [("Subtotal", 9), *((code, 1) for code in "ABCDE"), ("SUM1", 1)]
    network = network_of([("2024-03-01", "A", "B", 1)], farms)
    assert network.farms.id.tolist() == [*"ABCDE", "SUM1"]


def test_other_species_go_before_any_other_rule_and_a_table_without_the_column_stays_whole(read):
    network = read(MIXED, "id,herd\nA,5\nB,0\nC,0\n", species=["bovinos", "SUINO"])
    assert gtas_of(network) == [*MOVE, (DAY, "A", "C", 2)]
    assert network.quality.cleaning.reason.tolist() == ["The species was not chosen."]


def test_one_species_written_in_several_ways_needs_no_choice(read):
    rows = [f"{DAY},A,B,{name}" for name in ("BOVINO", "Bovinos.", "bovina", "Bovino(s)", "")]
    assert len(read("\n".join(["date,origin,destination,especie", *rows])).movements) == 5


def test_the_survey_lists_the_values_present_even_when_the_job_would_stop(tmp_path):
    (tmp_path / "gtas.csv").write_text(MIXED, "utf-8")
    settings = DataSettings(movements=tmp_path / "gtas.csv")
    present = survey(settings, read_inputs(settings))
    assert present.species == {"Aves": 1, "BOVINO": 1, "Suínos": 1}
    assert (present.purposes, present.slaughter) == ({"Abate": 1, "CRIA": 2}, ("Abate",))


def test_rows_of_a_permit_are_summed_and_rows_equal_in_every_column_count_once(read):
    rows = ["A,1,B,5,young", "A,1,B,5,old", "A,1,B,5,old", "B,1,B,6,old", "A,1,C,7,old"]
    rows += ["A,,B,8,old"] * 2
    table = "".join(f"{DAY},A,{row}\n" for row in rows)
    network = read("date,origin,serie,numero,destination,quantity,age\n" + table)
    assert [gta[2:] for gta in gtas_of(network)] == [
        ("B", 6),
        ("B", 8),
        ("B", 8),
        ("B", 10),
        ("C", 7),
    ]
    assert cleaning_of(network) == [("gtas.csv", 3, "merged"), ("gtas.csv", 4, "dropped")]


def test_without_a_permit_column_every_row_is_a_gta():
    assert gtas_of(network_of(MOVE * 2)) == MOVE * 2


def test_files_that_overlap_count_each_permit_once_whatever_the_order_of_their_columns(read):
    first = f"gta,date,origin,destination,quantity\n1,{DAY},A,B,1\n2,{DAY},A,C,2\n"
    second = f"QUANTITY;GTA;DATE;ORIGIN;DESTINATION\n2;2;{DAY};A;C\n3;3;{DAY};A;D\n"
    network = read([first, second])
    assert [gta[3] for gta in gtas_of(network)] == [1, 2, 3]
    assert cleaning_of(network) == [("gtas1.csv", 2, "dropped")]


def test_a_permit_that_two_files_write_differently_gets_a_warning(read):
    files = [f"gta,date,origin,destination,n\n1,{date},A,B,5\n" for date in (DAY, "01/03/2024")]
    assert "gtas.csv, row 2 and gtas1.csv, row 2" in read(files).quality.warnings[0]


def test_one_file_given_twice_and_files_unlike_in_quantities_are_refused(read):
    with pytest.raises(InputError, match="same table"):
        read([ONE_GTA, ONE_GTA])
    with pytest.raises(InputError, match=r"gtas1.csv has quantities, but gtas.csv has no"):
        read([ONE_GTA, f"date,origin,destination,n\n{DAY},A,B,3"])


def test_a_farms_identical_rows_count_once_and_its_latest_year_is_summed(read):
    rows = ["A,2023,x,100", "A,2024,x,10", "A,2024,x,10", "A,2024,y,10", "B,2022,x,7", ",2024,x,1"]
    network = read(ONE_GTA, "\n".join(["id,ano,produtor,herd", *rows]))
    assert herds_of(network) == {"A": 20, "B": 7}
    actions = [line[1:] for line in cleaning_of(network)]
    assert actions == [(2, "dropped"), (4, "dropped"), (5, "merged"), (7, "dropped")]


def test_where_a_farms_rows_disagree_their_order_does_not_decide():
    rows = [
        ("A", 1, None, None, None, "Zebu"),
        ("A", 2, -50, -20, "51", "Anta"),
        ("A", 3, -51, -21),
    ]
    assert content_of(network_of(MOVE, rows)) == content_of(network_of(MOVE, rows[::-1]))


def test_a_negative_herd_is_0_and_an_impossible_place_is_none_and_both_are_reported():
    network = network_of([(DAY, "B", "A", 1)], [("A", -5, -50, 90.442), ("B", 1, -50, -20)])
    assert (herds_of(network)["A"], network.farms.placed.tolist()) == (0, [False, True])
    assert network.quality.cleaning.reason.tolist() == [
        "The herd is negative, and was taken as 0.",
        "The place is impossible, and was left blank.",
    ]


def test_farms_without_a_place_or_on_one_point_are_kept():
    farms = [("A", 1, -50, -20), ("B", 1, -50, -20), ("C", 1, None, None), ("D", None, 0, 0)]
    assert network_of(MOVE, farms).farms.placed.tolist() == [True, True, False, False]


def test_coordinates_in_metres_get_a_warning():
    network = network_of(MOVE, [("A", 1, 500_000, 7_700_000), ("B", 1, 510_000, 7_700_000)])
    assert np.isnan(network.farms.longitude).all()
    assert "not in degrees" in network.quality.warnings[0]


def test_a_column_of_words_is_not_taken_for_empty_herds():
    with pytest.raises(InputError, match=r"farms, column herd \(row 1: “Nelore”"):
        network_of(MOVE, [("A", "Nelore"), ("B", "Gir")])


def test_every_row_is_used_or_on_another_date_or_listed(read):
    rng = random.Random(5)
    rows = [
        ",".join(rng.choice(cells.split(" ")) for cells in [
            "1 2 3 ", f"{DAY} 2024-03-02 2024-05-01", "A B C X ", "A B C X ", "0 1 2 30",
            "CRIA CRIA ABATE MORTE", "boi boi ovino", "ok ok ok cancelada",
        ])
        for _ in range(600)
    ]  # fmt: skip
    table = "\n".join(["gta,date,origin,destination,n,purpose,species,status", *rows])
    policies = {"species": "boi", "unknown_farms": "drop", "shortfall": "drop-farm"}
    network = read(table, "id,herd\nA,9000\nB,9000\nC,0\n", **policies)
    gone = [row for name, row, _ in cleaning_of(network) if name == "gtas.csv"]
    elsewhen = next(line for line in network.quality.summary if "other dates" in line)
    assert len(gone) == len(set(gone))
    assert len(network.movements) + len(gone) + int(elsewhen.split()[4][:-1]) == 600
    assert network.quality.counts.rows.sum() == len(network.quality.cleaning)
