"""The files that release 1.0.0 wrote open whole."""

from pathlib import Path

import pytest
from qgis.PyQt.QtCore import QDateTime, Qt, QVariant

from epigta.core import CompareSettings, Scenario, Settings, compare, load_settings, simulate
from tests.released.opening import MADE_IN, choose, open_project
from tests.ui.dialog.user import User

# Repeating a job of another version is warned of, as it should be.
pytestmark = pytest.mark.filterwarnings("ignore:.*was written:UserWarning")

STORED = Path(__file__).with_name("1.0.0")

# Every setting that 1.0.0 stored, as it is where the user has chosen nothing.
UNTOUCHED = {
    "start": None,
    "end": None,
    "column": [],
    "date_format": None,
    "species": [],
    "slaughter": [],
    "herd_date": None,
    "unknown_herd": "0",
    "unknown_farms": "keep",
    "shortfall": "raise",
    "model": None,
    "probability": 0.4,
    "beta": None,
    "recovery_days": None,
    "recovery_law": "exponential",
    "recovery_sd": None,
    "runs": 1000,
    "runs_per_farm": None,
    "index_farm": [],
    "index_animals": 1,
    "index_pool": "active",
    "latent_days": None,
    "latent_law": "exponential",
    "latent_sd": None,
    "immunity_days": None,
    "turnover": 0,
    "local_spread": [],
    "same_day_spread": False,
    "purpose_risk": [],
    "detect_days": None,
    "detect_infectious": None,
    "detect_latent": None,
    "detect_share": None,
    "protection_km": None,
    "surveillance_km": None,
    "zone_days": 30,
    "zone_detection": None,
    "standstill_days": None,
    "standstill_purpose": [],
    "trace_days": None,
    "cull_per_day": None,
    "vaccinate_km": None,
    "vaccinate_per_day": None,
    "vaccine_delay_days": 0,
    "vaccine_efficacy": 0.9,
    "vaccinated": [],
    "vaccinated_file": None,
    "vaccinated_top": None,
    "vaccinated_by": "in_degree",
    "seed": None,
    "workers": None,
    "scheduler": None,
}
CHOSEN = {"species": ["BOVINA"], "index_farm": ["001"], "runs": 20, "seed": 7}
NO_ACTION = {
    **UNTOUCHED,
    **CHOSEN,
    "start": "2024-03-01",
    "end": "2024-03-08",
    "column": ["farms.herd=matrizes"],
    "date_format": "dd/mm/yyyy",
    "slaughter": ["ABATE"],
    "unknown_herd": "median",
    "shortfall": "stop",
    "model": "reed-frost",
    "probability": 0.3,
    "recovery_days": 6,
    "index_animals": 5,
    "purpose_risk": ["LEILÃO=0.5"],
    "workers": 1,
}
CONTROL = {
    "detect_days": 3,
    "protection_km": 3,
    "surveillance_km": 10,
    "zone_days": 21,
    "zone_detection": 0.25,
    "standstill_days": 2,
    "standstill_purpose": ["LEILÃO"],
    "trace_days": 7,
    "cull_per_day": 1,
    "vaccinate_km": 5,
    "vaccinate_per_day": 2,
    "vaccine_delay_days": 4,
    "vaccine_efficacy": 0.8,
    "vaccinated": ["006"],
}
ZONES = {**NO_ACTION, **CONTROL}
# The preset's values of 1.0.0, whatever the preset holds now.
FOOT_AND_MOUTH = {
    **UNTOUCHED,
    **CHOSEN,
    "start": "2024-03-01",
    "end": "2024-03-28",
    "model": "greenwood",
    "latent_days": 3.6,
    "latent_law": "gamma",
    "latent_sd": 2,
    "recovery_days": 4.4,
    "recovery_law": "gamma",
    "recovery_sd": 2,
    "local_spread": [0.044, 0.6, 40],
    "detect_days": 3,
    "protection_km": 3,
}
# A comparison leaves blank the settings in which its scenarios differ.
SHARED = {**NO_ACTION, **dict.fromkeys(CONTROL), "standstill_purpose": [], "vaccinated": []}

TITLE = "Outbreak (Reed-Frost), 01/03/2024 to 08/03/2024"
SUMMARY = """\
Reed-Frost: 20 runs from 2024-03-01 to 2024-03-08, seed 7.
Farms ever infected: 3.85 on average; from 4 to 4 in 90% of the runs.
Most at risk: 001 (100%); 002 (95%); 003 (95%).
On average: 3.85 farms detected, 3.85 culled and 2 vaccinated; 0.95 GTAs blocked; \
4.85 days of outbreak.
Farms: 6. GTAs from 2024-03-01 to 2024-03-08: 6.
To slaughter: 1.
gtas, rows read: 7. Columns taken: date=data, origin=origem, destination=destino, \
quantity=quantidade, purpose=finalidade, species=especie.
farms, rows read: 6. Columns taken: id=codigo, name=nome, herd=matrizes, geocode=geocodigo.
Purposes taken as slaughter: ABATE.
gtas, rows dropped: 1. The species was not chosen.
"""
SETTINGS_IN_WORDS = """\
GTAs: gtas.csv
Properties: farms.csv
Start date: 01/03/2024
End date: 08/03/2024
Columns: farms.herd=matrizes
Date format: dd/mm/yyyy
Species: BOVINA
Slaughter purposes: ABATE
Herd of an unregistered farm: median
Herds that the GTAs would take below 0: Stop, and say which
Model: Reed-Frost
Probability of infection: 0.3
Mean recovery time: 6 days
Runs: 20
Index farms: 001
Index animals: 5
Risk by purpose: LEILÃO=0.5
Delay to detection: 3 days
Protection zone: 3 km
Surveillance zone: 10 km
Zones last: 21 days
Daily chance of detection in a zone: 0.25
Standstill: 2 days
Standstill only for: LEILÃO
Trace back: 7 days
Culling capacity per day: 1 farms
Ring vaccination: 5 km
Vaccination capacity per day: 2 farms
Delay to protection: 4 days
Vaccine efficacy: 0.8
Farms vaccinated beforehand: 006
Seed: 7
"""
TABLES = {
    "farms": """\
id,vulnerability,vulnerability_se,ever_infected,first_day,index_runs,outbreak_size,\
detected,culled,vaccinated
001,0,0,1,0,20,3.85,1,1,0
002,0,0,0.95,0,0,,0.95,0.95,1
003,0,0,0.95,2,0,,0.95,0.95,0
004,0,0,0.95,4,0,,0.95,0.95,0
005,0,0,0,,0,,0,0,0
006,0,0,0,,0,,0,0,1
""",
    "curves": """\
day,date,farms_mean,farms_p05,farms_p50,farms_p95,animals_mean,animals_p05,animals_p50,\
animals_p95,herd_mean
0,2024-03-01,1.95,1.95,2,2,28.8,21.7,29.5,35.15,48.5
1,2024-03-02,1.95,1.95,2,2,42.4,37.65,43.5,47,48.5
2,2024-03-03,1.9,1.9,2,2,57.95,52.25,61,64.1,66.5
3,2024-03-04,0.95,0.95,1,1,45.65,39.9,48,53,57
4,2024-03-05,0.95,0.95,1,1,18.55,16.15,19,23,21.85
5,2024-03-06,0,0,0,0,0,0,0,0,0
6,2024-03-07,0,0,0,0,0,0,0,0,0
7,2024-03-08,0,0,0,0,0,0,0,0,0
""",
    "transmissions": """\
origin,destination,route,count
001,002,movement,19
002,003,movement,19
003,004,movement,19
""",
    "outcomes": """\
measure,mean,p05,p50,p95
farms_infected,3.85,3.85,4,4
farms_infected_at_end,0,0,0,0
outbreak_days,4.85,4.85,5,5
farms_detected,3.85,3.85,4,4
farms_culled,3.85,3.85,4,4
farms_vaccinated,2,2,2,2
animals_culled,100.75,100.75,105,105
animals_vaccinated,30,30,30,30
movements_blocked,0.95,0.95,1,1
farm_days_restricted,15.7,15.7,16,16
""",
    "sizes": "farms,runs\n1,1\n4,19\n",
    "cleaning": "table,row,action,reason\ngtas,4,dropped,The species was not chosen.\n",
}
PLACES = {
    "001": (-54.6, -20.4),
    "002": (-54.58, -20.41),
    "003": (-54.4, -20.3),
    "004": (-54.35, -20.28),
    "005": (-54.9, -20.9),
    "006": (-54.88, -20.91),
}
# From the top of the legend: each layer's title and its kind of style.
LEGEND = [
    ("infected_farms", "Chance of ever being infected", "graduatedSymbol"),
    ("index_farms", "Where the outbreak starts", "singleSymbol"),
    ("transmissions", "Transmissions by GTA, in 20 runs", "graduatedSymbol"),
    ("spread_by_day", "Day by day: chance of being infected", "graduatedSymbol"),
    ("components", "Groups of farms linked by trade", "categorizedSymbol"),
    ("component_links", "Trade within those groups", "categorizedSymbol"),
    ("gta_flows", "Between farms: animals moved", "graduatedSymbol"),
    ("all_farms", "All farms", "singleSymbol"),
]
TICKED = ["infected_farms", "index_farms", "transmissions", "all_farms"]
LAYERS = {
    "infected_farms": """\
id,name,vulnerability,vulnerability_se,ever_infected,first_day,index_runs,outbreak_size,\
detected,culled,vaccinated
001,São João,0,0,1,0,20,3.85,1,1,0
002,Ipê,0,0,0.95,0,0,,0.95,0.95,1
003,Três Irmãos,0,0,0.95,2,0,,0.95,0.95,0
004,Jatobá,0,0,0.95,4,0,,0.95,0.95,0
""",
    "index_farms": "id,name\n001,São João\n",
    "transmissions": TABLES["transmissions"],
    "spread_by_day": """\
id,name,start,end,highest_chance
001,São João,2024-03-01T00:00:00,2024-03-02T23:59:59,1
002,Ipê,2024-03-01T00:00:00,2024-03-03T23:59:59,0.95
003,Três Irmãos,2024-03-03T00:00:00,2024-03-04T23:59:59,0.95
004,Jatobá,2024-03-05T00:00:00,2024-03-05T23:59:59,0.95
""",
    "components": """\
id,name,component
001,São João,1
002,Ipê,1
003,Três Irmãos,1
004,Jatobá,1
005,Boa Vista,1
006,Araçá,1
""",
    "component_links": """\
origin,destination,gtas,animals,component
001,002,1,10,1
002,003,1,20,1
003,004,1,8,1
003,005,1,6,1
005,006,1,4,1
""",
    "gta_flows": """\
origin,destination,gtas,animals
001,002,1,10
002,003,1,20
003,004,1,8
003,005,1,6
005,006,1,4
""",
    "all_farms": """\
id,name
001,São João
002,Ipê
003,Três Irmãos
004,Jatobá
005,Boa Vista
006,Araçá
""",
}


def assert_holds(settings, expected, folder):
    """Settings that later releases add are not looked at."""
    values = settings.to_dict()
    assert {name: values[name] for name in expected} == expected
    assert [Path(file) for file in values["movements"]] == [Path(folder, "gtas.csv")]
    assert Path(values["farms"]) == Path(folder, "farms.csv")


def cell(value):
    if isinstance(value, QDateTime):
        return value.toString(Qt.DateFormat.ISODate)
    if value is None or isinstance(value, QVariant):
        return ""
    return f"{value:.10g}" if isinstance(value, float) else str(value)


def rows_of(layer):
    rows = [layer.fields().names(), *(feature.attributes() for feature in layer.getFeatures())]
    return "".join(",".join(map(cell, row[1:])) + "\n" for row in rows)  # without the fid


def assert_at_their_farms(layer):
    ends = ("id", "id") if "id" in layer.fields().names() else ("origin", "destination")
    for feature in layer.getFeatures():
        points = [(point.x(), point.y()) for point in feature.geometry().vertices()]
        assert [points[0], points[-1]] == [pytest.approx(PLACES[feature[end]]) for end in ends]


def assert_is_the_whole_result(presenter):
    assert presenter.panel.row.message == ""
    shown = presenter.current
    content, layers = shown.content, shown.layers
    assert (shown.title, content.title, content.warnings) == (TITLE, TITLE, [])
    assert content.summary == SUMMARY.splitlines()
    assert content.settings == SETTINGS_IN_WORDS.splitlines()
    assert_holds(Settings(**content.record["settings"]), ZONES, MADE_IN)
    assert content.inputs == [f"{MADE_IN}/gtas.csv", f"{MADE_IN}/farms.csv"]
    assert [(chart.name, chart.title) for chart in content.charts] == [
        ("curve", "Epidemic curve"),
        ("animals", "Epidemic curve, in animals"),
        ("sizes", "Outbreak sizes"),
    ]
    assert all(chart.figure().axes[0].images for chart in content.charts)
    as_text = {"index": False, "float_format": "%.10g", "lineterminator": "\n"}
    assert {name: table.to_csv(**as_text) for name, table in content.tables.items()} == TABLES
    assert [(name, it.name(), it.renderer().type()) for name, it in layers.items()] == LEGEND
    assert shown.group.drawn_layers() == [layers[name] for name in TICKED]
    assert layers["spread_by_day"].temporalProperties().isActive()
    assert {name: rows_of(layer) for name, layer in layers.items()} == LAYERS
    for layer in layers.values():
        assert_at_their_farms(layer)


def differences_in(comparison):
    """For each scenario, the settings in which they are not all alike."""
    found = {}
    for scenario, name, value in comparison.tables()["scenarios"].to_numpy():
        found.setdefault(scenario, {})[name] = value
    return found


def assert_compares_no_action_with_zones(comparison):
    found = differences_in(comparison)
    assert [(name, own["protection-km"], len(own)) for name, own in found.items()] == [
        ("No action", "none", len(CONTROL)),
        ("Zona de proteção", "3", len(CONTROL)),
    ]


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        ("simulation/run.json", ZONES),
        ("foot-and-mouth/run.json", FOOT_AND_MOUTH),
        ("scenario-zones.json", ZONES),
    ],
)
def test_a_settings_file_gives_every_setting_and_runs_with_them(folder, file, expected):
    settings = load_settings(folder / file, Settings)
    assert_holds(settings, {**expected, "legacy": False}, folder)
    assert_holds(simulate(settings).settings, expected, folder)


@pytest.mark.parametrize(
    ("file", "name", "expected"),
    [
        ("scenario-no-action.json", "No action", NO_ACTION),
        ("scenario-zones.json", "Zona de proteção", ZONES),
        ("foot-and-mouth-scenario.json", "Febre aftosa", FOOT_AND_MOUTH),
        ("simulation/run.json", "simulation", ZONES),
    ],
)
def test_a_scenario_keeps_its_name_and_every_setting(folder, file, name, expected):
    scenario = Scenario.read(folder / file)
    assert scenario.name == name
    assert_holds(Settings(**scenario.values), expected, folder)


def test_a_comparison_of_files_is_repeated(folder):
    settings = load_settings(folder / "comparison-files/run.json", CompareSettings)
    assert_holds(settings, {**SHARED, "vary": None, "values": []}, folder)
    files = [folder / "scenario-no-action.json", folder / "scenario-zones.json"]
    assert list(map(Path, settings.scenario)) == files
    assert_compares_no_action_with_zones(compare(settings))


def test_a_comparison_of_one_settings_values_is_repeated(folder):
    settings = load_settings(folder / "comparison-varied/run.json", CompareSettings)
    varied = {"scenario": [], "vary": "protection_km", "values": ["none", "1.5", "3"]}
    assert_holds(settings, {**ZONES, **varied}, folder)
    assert differences_in(compare(settings)) == {
        "protection-km=none": {"protection-km": "none"},
        "protection-km=1.5": {"protection-km": "1.5"},
        "protection-km=3": {"protection-km": "3"},
    }


def test_a_comparison_of_kept_scenarios_is_repeated_once_it_is_given_them(folder):
    """1.0.0 left the dialog's scenarios out of run.json."""
    settings = load_settings(folder / "comparison-kept/run.json", CompareSettings)
    assert_holds(settings, {**SHARED, "scenario": [], "vary": None, "values": []}, folder)
    kept = [Scenario.read(folder / f"scenario-{name}.json") for name in ("no-action", "zones")]
    assert_compares_no_action_with_zones(compare(settings, scenarios=kept))


def test_a_saved_result_opens_whole(plugin, folder):
    plugin.windows.presenter.open_saved(folder / "results.gpkg")
    User(plugin.windows.main).wait()
    assert_is_the_whole_result(plugin.windows.presenter)


def test_a_project_brings_back_its_saved_result(plugin, folder):
    open_project(plugin, folder / "project.qgs")
    assert_is_the_whole_result(plugin.windows.presenter)


@pytest.mark.parametrize(
    ("file", "expected", "out"),
    [
        ("project.qgs", ZONES, "simulation"),
        ("foot-and-mouth.qgs", {**FOOT_AND_MOUTH, "start": None, "end": None}, "foot-and-mouth"),
    ],
)
def test_a_project_fills_both_pages_and_runs(plugin, folder, file, expected, out):
    main = open_project(plugin, folder / file)
    assert main.row.message == ""
    assert main.description().startswith("gtas, farms. Farms: 6. GTAs: 6,")
    assert_holds(main.settings(Settings), {**expected, "legacy": False}, folder)
    assert Path(main.parameters.folder.value()) == folder / out
    main.parameters.folder.set_value(None)
    ran = User(main).run().outcome.settings
    assert_holds(ran, {name: value for name, value in expected.items() if value}, folder)


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        ("project.qgs", {"No action": NO_ACTION, "Zona de proteção": ZONES}),
        ("foot-and-mouth.qgs", {"Febre aftosa": FOOT_AND_MOUTH}),
    ],
)
def test_a_project_lists_its_scenarios(plugin, folder, file, expected):
    open_project(plugin, folder / file)
    window = choose(plugin, "Compare scenarios")
    assert window.row.message == ""
    scenarios = window.list.ticked()
    assert [scenario.name for scenario in scenarios] == list(expected)
    for scenario in scenarios:
        assert_holds(Settings(**scenario.values), expected[scenario.name], folder)


def test_a_moved_project_compares_its_scenarios(plugin, folder):
    main = open_project(plugin, folder / "project.qgs")
    window = choose(plugin, "Compare scenarios")
    window.run_button.click()
    User(main).wait()
    assert window.row.message == ""
    assert_compares_no_action_with_zones(plugin.windows.presenter.current.outcome)


def test_a_project_lists_its_findings(plugin, folder):
    open_project(plugin, folder / "project.qgs")
    window = choose(plugin, "Respond to an outbreak")
    assert window.row.message == ""
    assert [finding.text() for finding in window.box.findings()] == [
        "002@2024-03-04",
        "003@2024-03-07",
        "006@2024-03-08 result=clear",
    ]
    values = window.values()
    assert (values["start"], values["runs"]) == ("2024-03-01", "500")
    assert window.form.fields["today"].line.placeholderText() == "08/03/2024"
