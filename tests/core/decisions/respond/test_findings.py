import datetime

import openpyxl
import pytest

from epigta.core import Finding, InputError
from epigta.core.decisions.respond.findings import FindingError
from epigta.core.decisions.respond.reading import pasted_findings, read_findings
from tests.support.outbreaks import ask, clear, focus, on

GTAS = [(0, "A", "B"), (1, "B", "C")]
EXPECTED = [
    Finding("007", on(19), True, 3, on(4), on(21)),
    Finding("12", on(20), False),
    Finding("13", on(1)),
]
TABLES = {
    "english": "id,date,result,lesion_days,infected,culled\n"
    "007,2024-03-20,focus,3,2024-03-05,2024-03-22\n12,2024-03-21,clear,,,\n13,2024-03-02,,,,\n",
    "portuguese": "Código da propriedade;Data da confirmação;Resultado;Idade das lesões (dias);"
    "Infectada em;Sacrifício em\n007;20/03/2024;Positivo;3 dias;05/03/2024;22/03/2024\n"
    "12;21/03/2024;Sem sinais clínicos;;;\n;;;;;\n13;02/03/2024;FOCO;;;\n",
    "spanish": "Predio;Fecha;Resultado;Edad de las lesiones;Fecha de infección;"
    "Fecha de sacrificio\n"
    "007;20/03/2024;brote;3;05/03/2024;22/03/2024\n12;21/03/2024;Libre;;;\n13;02/03/2024;Sí;;;\n",
    "month first": "Farm,Date,Result,Lesion age (days),Infected on,Culled on\n"
    "007,03/20/2024,Focus,3,03/05/2024,03/22/2024\n12,03/21/2024,Found clear,,,\n"
    "13,03/02/2024,,,,\n",
}


@pytest.mark.parametrize("language", TABLES)
def test_a_table_is_read_in_the_usual_words_from_a_file_or_pasted(language, tmp_path):
    file = tmp_path / "findings.csv"
    file.write_bytes(TABLES[language].encode("cp1252"))
    assert read_findings(str(file)).findings == EXPECTED
    assert pasted_findings(TABLES[language].replace(";", "\t")) == EXPECTED


def test_a_workbook_with_a_title_has_its_own_row_numbers(tmp_path):
    book = openpyxl.Workbook()
    day = datetime.datetime(2024, 3, 2, 14, 30)
    for row in [["Focos"], [], ["Propriedade", "Data", "Equipe"], [13, day, "Norte"]]:
        book.active.append(row)
    book.save(tmp_path / "focos.xlsx")
    given = read_findings(str(tmp_path / "focos.xlsx"))
    assert [(it, it.row) for it in given.findings] == [(EXPECTED[2], 4)]
    assert "not used: Equipe" in given.notes[-1]


def test_pasted_cells_need_no_header():
    assert pasted_findings("12\t21/03/2024\tnegativa\r\n13\t02/03/2024\r\n") == EXPECTED[1:]
    assert pasted_findings("13\t02/03/2024\tfoco") == EXPECTED[2:]
    assert pasted_findings(" \n") == []


@pytest.mark.parametrize("finding", [*EXPECTED, Finding("a b@c", None, False)])
def test_a_finding_reads_back_from_its_text(finding):
    assert Finding.parse(finding.text()) == finding


def test_results_under_an_unknown_header_do_not_all_become_foci(tmp_path):
    file = tmp_path / "findings.csv"
    file.write_text("id,date,PCR\nA,2024-03-02,positivo\nB,2024-03-02,negativo\n")
    with pytest.raises(InputError, match=r"row 3: .* the column “PCR” suggests otherwise"):
        read_findings(str(file))
    assert [it.focus for it in read_findings(str(file), ["result=pcr"]).findings] == [True, False]


def pasted(headers, *rows):
    lines = [f"A{at};02/03/2024;{row}" for at, row in enumerate(rows)]
    return pasted_findings("\n".join([f"codigo;data;{headers}", *lines]))


@pytest.mark.parametrize(
    ("headers", "rows"),
    [
        ("situação da propriedade", ["foco", "livre"]),
        ("resultado do PCR", ["detectado", "não detectado"]),
        ("foco", ["sim", "não"]),
        ("positivo", ["1", "0"]),
        ("infectado", ["S", "N"]),
        ("confirmado", ["S", "N"]),
        ("resultado;sorologia", ["foco;negativa", "livre;negativa"]),
        ("resultado;vacinada", [";não", "livre;sim"]),
    ],
)
def test_results_are_found_by_their_values(headers, rows):
    assert [it.focus for it in pasted(headers, *rows)] == [True, False]


@pytest.mark.parametrize(
    ("headers", "rows"),
    [
        ("parecer", ["confirmado", "descartado"]),
        ("tipo", ["foco", "visita"]),
        ("foco", ["sim", ""]),
        ("foco", ["x", ""]),
        ("confirmado em laboratório", ["sim", "não"]),
        ("resultado;parecer", ["foco;", ";sem sinais"]),
    ],
)
def test_a_row_that_seems_no_focus_is_not_made_one_by_default(headers, rows):
    with pytest.raises(FindingError, match="suggests otherwise") as refusal:
        pasted(headers, *rows)
    assert refusal.value.row == 3


@pytest.mark.parametrize(
    ("headers", "advice"), [("onde;data", "called id"), ("codigo;quando", "called date")]
)
def test_a_missing_column_is_asked_for_by_name(headers, advice):
    with pytest.raises(InputError, match=advice):
        pasted_findings(f"{headers}\nA;02/03/2024")


@pytest.mark.parametrize("day", ["20/03/2024", "2024-03-20"])
def test_a_file_without_a_header_is_refused_without_quoting_its_cells(day, tmp_path):
    file = tmp_path / "findings.csv"
    file.write_text(f"007;{day};foco;Owner A\n12;{day};livre;Owner B\n")
    with pytest.raises(InputError, match="no row of column names") as refusal:
        read_findings(str(file))
    assert "Owner" not in str(refusal.value)


def test_an_unknown_result_under_a_longer_name_is_refused_by_its_row():
    with pytest.raises(FindingError, match=r"row 3: The result “inconclusivo”"):
        pasted("resultado do PCR", "positivo", "inconclusivo")


def test_spaces_in_long_names_are_not_taken_for_the_separator(tmp_path):
    file = tmp_path / "findings.csv"
    file.write_text("codigo, data, situação da propriedade\n13, 02/03/2024, foco\n", "utf-8")
    assert read_findings(str(file)).findings == EXPECTED[2:]


def test_an_answer_to_another_question_is_no_result():
    assert [it.focus for it in pasted("status da vacinação", "sim", "não")] == [True, True]


def test_lesions_and_culls_are_found_under_longer_names():
    headers = "Animais abatidos;Nº de lesões;Idade estimada das lesões;Término do sacrifício"
    assert pasted(headers, "120;30;4;04/03/2024") == [Finding("A0", on(1), True, 4, None, on(3))]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("Z,2024-03-05,focus,,,", "The farm “Z” is not in the data"),
        ("B,2024-03-05,focus,,,2024-03-04", "B was culled on 04/03/2024, before its confirmation"),
        ("A,2024-03-06,focus,,,", "A is already a focus, in findings.csv, row 2"),
        ("A,2024-03-05,clear,,,", "A is both a focus and clear on 05/03/2024"),
        ("B,2024-03-05,focus,,2024-03-06,", "B was infected on 06/03/2024, after"),
        ("B,2024-03-05,focus,4,2024-03-03,", "The lesions on B are older than its infection"),
        ("B,2024-03-05,clear,4,,", "B is given as clear, but with lesions"),
        ("B,2024-03-05,suspeita,,,", "“suspeita” is neither focus nor clear"),
        ("B,2024-03-05,focus,-1,,", "whole days from 0 to 365, not “-1”"),
        ("B,31/02/2024,focus,,,", "“31/02/2024” is not a date"),
        ("B,,focus,,,", "The date of the confirmation or visit is missing"),
        (",2024-03-05,focus,,,", "The farm's code is missing"),
    ],
)
def test_a_finding_that_cannot_be_right_is_refused_with_its_row(row, message, tmp_path):
    file = tmp_path / "findings.csv"
    file.write_text(f"id,date,result,lesion_days,infected,culled\nA,2024-03-05,,,,\n{row}\n")
    with pytest.raises(FindingError, match=f"^findings.csv, row 3: .*{message}") as refusal:
        ask(GTAS, None, [], findings=file, horizon=0)
    assert refusal.value.row == 3


def test_typed_findings_join_the_others_and_no_date_is_today():
    found = ask(GTAS, None, [focus("A", 4)], infected="B", clear=f"C@{on(3)}", horizon=0)
    assert found.foci["date"].tolist() == [on(4), on(4)]
    assert found.findings.clear.to_numpy().tolist() == [["C", on(3)]]


def test_lesions_and_incubation_bound_the_day_of_infection():
    foci = ask(GTAS, None, [focus("A", 20, lesion_days=5)], incubation_days="3,9", horizon=0).foci
    assert foci[["infected_from", "infected_to"]].to_numpy().tolist() == [[on(6), on(12)]]


def test_a_past_day_ignores_later_findings_culls_and_gtas():
    later = [focus("A", 0, culled=2), focus("C", 3), clear("B", 2)]
    found = ask(GTAS, None, later, today=0, horizon=0)
    assert found.foci[["id", "culled"]].to_numpy().tolist() == [["A", None]]
    assert found.contacts["id"].tolist() == ["B"]
    assert "which were ignored: 2." in " ".join(found.summary())


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"finding": []}, "Give at least one focus"),
        ({"today": 0}, "No focus was confirmed on or before 01/03/2024"),
        ({"start": 9}, "is after the first focus"),
        ({"surveillance_km": 2}, "surveillance-km must be at least perifocal-km"),
        ({"incubation_days": "9,3"}, "two numbers, the smaller first"),
    ],
)
def test_settings_that_leave_nothing_to_answer_are_refused(settings, message):
    with pytest.raises(InputError, match=message):
        ask(GTAS, None, [focus("A", 4)], horizon=0, **settings)
