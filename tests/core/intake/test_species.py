"""Several species: chosen, pooled or kept apart."""

import numpy as np
import pytest

from epigta.core.clean_network import OUTSIDE
from epigta.core.errors import InputError
from epigta.core.species_names import species_group

GTAS = """date,origin,destination,quantity,species,purpose
2024-03-01,A,B,5,Bovino,
2024-03-01,A,B,30,Suíno,
2024-03-02,B,,7,Suíno,Nascimento
2024-03-03,B,,9,Bovino,Morte
"""
ROWS = "id,especie,rebanho\nA,BOVINOS,100\nA,SUINOS,20\nB,BOVINOS,1\n"
COLUMNS = "id,total_bovinos,suinos,total_animais\nA,100,20,120\nB,1,,1\n"
BANDS = "id,bov_machos,bov_femeas,suinos_machos,suinos_femeas\nA,40,60,5,15\nB,1,0,0,0\n"


@pytest.mark.parametrize("farms", [ROWS, COLUMNS, BANDS])
def test_each_species_is_raised_by_what_it_lacks(read, farms):
    network = read(GTAS, farms, by_species=True)
    assert [species_group(name) for name in network.species] == ["cattle", "swine"]
    assert network.farms.species_herd.tolist() == [[100, 4], [30, 0]]
    assert (network.farms.herd.tolist(), network.by_species) == ([130, 4], True)
    assert network.movements.species.tolist() == [0, 1, 1, 0]
    raised = network.quality.cleaning.query("action == 'raised'").reason.tolist()
    assert f"A ({network.species[1]}) was raised by 10, from 20" in raised[0]
    assert f"B ({network.species[0]}) was raised by 3, from 1" in raised[1]


@pytest.mark.parametrize("farms", [ROWS, COLUMNS, BANDS])
def test_pooled_species_cover_for_each_other_and_are_still_counted_apart(read, farms):
    network = read(GTAS, farms, species=["cattle", "pigs"])
    assert (network.farms.species_herd.tolist(), network.by_species) == ([[100, 1], [20, 0]], False)
    assert read(GTAS, farms, species="suíno").farms.herd.tolist() == [30, 0]
    with pytest.raises(InputError, match="several species"):
        read(GTAS, farms)


def test_a_gta_with_a_count_for_each_species_is_split_only_when_they_are_kept_apart(read):
    gtas = "gta,date,origin,destination,bovinos,suinos\n1,2024-03-01,A,B,5,8\n2,2024-03-01,A,B,0,2"
    apart = read(gtas, ROWS, by_species=True).movements
    assert list(zip(apart.species, apart.quantity)) == [(1, 2), (0, 5), (1, 8)]
    assert read(gtas, ROWS, species=["bovino", "suino"]).movements.quantity.tolist() == [2, 13]
    assert read(gtas, ROWS, species="bovino").movements.quantity.tolist() == [5]


def test_a_blank_species_is_that_of_the_origins_largest_herd(read):
    network = read(GTAS + "2024-03-04,C,B,1,,\n", ROWS + "C,SUINOS,9\n", by_species=True)
    assert network.movements.species[-1] == 1


def test_species_cannot_be_kept_apart_where_a_table_pools_them(read):
    with pytest.raises(InputError, match=r"farms.csv does not tell the species apart"):
        read(GTAS, "id,herd\nA,100\nB,5", by_species=True)
    assert read(GTAS, "id,herd\nA,100\nB,5", species="bovino").farms.species_herd is None


def test_cattle_do_not_pass_for_pigs_in_silence(read):
    network = read(GTAS, "id,bovinos\nA,100\nB,5", species="suino")
    assert "not of the chosen species" in network.quality.warnings[0]


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("by_species", [True, False])
def test_no_herd_goes_below_zero_through_the_waves_even_in_cycles(read, seed, by_species):
    rng, names = np.random.default_rng(seed), ["bovino", "ovino", "suino"]
    ends = [*"ABCDEF", ""]
    gtas = "date,origin,destination,quantity,species\n" + "".join(
        f"2024-03-0{rng.integers(1, 5)},{rng.choice(ends)},{rng.choice(ends[:-1])},"
        f"{rng.integers(1, 30)},{rng.choice(names)}\n"
        for _ in range(80)
    )
    farms = "id,species,herd\n" + "".join(
        f"{code},{name},{rng.integers(20)}\n" for code in "ABCDE" for name in names
    )
    dates = {"start": "2024-03-02", "herd_date": "2024-03-01", "unknown_herd": 9}
    network = read(gtas, farms, species=names, by_species=by_species, **dates)
    held, gtas = network.farms.species_herd.copy(), network.movements
    assert (held >= 0).all()
    assert held.sum(axis=0).tolist() == network.farms.herd.tolist()
    for day, wave in sorted({*zip(gtas.day, gtas.wave)}):
        now = gtas.select((gtas.day == day) & (gtas.wave == wave))
        assert set(now.origin).isdisjoint(now.destination)
        sent = now.select(now.origin != OUTSIDE)
        np.subtract.at(held, (sent.species, sent.origin), sent.quantity)
        assert (held if by_species else held.sum(axis=0)).min() >= 0
        np.add.at(held, (now.species, now.destination), now.quantity)


@pytest.mark.parametrize(
    ("group", "names"),
    [
        (
            "cattle",
            "BOVINA;Bovinos de corte;búfalo;Bubalinos;vacunos;Cattle;water buffalo;Bovídeos",
        ),
        ("swine", "Suínos;SUÍDEOS;porcino;Cerdos;pigs;Swine;02 - SUINO"),
        ("small ruminants", "Ovino;caprinos;Ovinos e caprinos;ovejas;sheep;Goats;small ruminants"),
        (None, "Equino;aves;galinha;guinea pig;bovinos e ovinos;"),
    ],
)
def test_species_are_grouped_by_their_usual_names(group, names):
    assert {species_group(name) for name in names.split(";")} == {group}
