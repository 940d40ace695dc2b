import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pandas as pd
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateTransformContext,
    QgsProcessingAlgRunnerTask,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsProperty,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QEventLoop, QVariant

from epigta.core import Settings, simulate
from epigta.core.commands.catalogue import commands
from tests.ui.processing.reading import Log, stored


def expected(sample, folder, **settings):
    files = {"movements": sample.movements, "farms": sample.farms}
    simulate(Settings(**files, **{"runs": 50, "seed": 1, **settings}), out=folder)
    return tables_in(folder)


def tables_in(folder):
    return [
        Path(folder, f"{name}.csv").read_text() for name in ("farms", "curves", "transmissions")
    ]


def in_project(path):
    return QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), "GTAs"))


def test_every_command_is_an_algorithm_with_a_parameter_and_help_for_each_setting(provider):
    assert {algorithm.name() for algorithm in provider.algorithms()} == set(commands())
    for name, command in commands().items():
        algorithm = provider.algorithm(name)
        assert algorithm.id() == f"epigta:{name}"
        assert command.help in algorithm.shortHelpString()
        for setting in command.settings.describe():
            assert algorithm.parameterDefinition(setting.upper()).help()


def test_it_gives_the_files_that_the_api_gives(run, data, sample, tmp_path):
    log = Log()
    results = run(
        "simulate",
        log,
        **data,
        MODEL="greenwood",
        START=QDate(2025, 3, 10),
        END="30/03/2025",
        RECOVERY_DAYS=QgsProperty.fromExpression("2 + 2.5"),
        LOCAL_SPREAD="0.044, 0.6, 10",
        PURPOSE_RISK="engorda=0.5; leilão=0.9",
        LATENT_DAYS=QVariant(),
        INDEX_FARM="",
        LEGACY="false",
    )
    assert tables_in(results["OUT"]) == expected(
        sample,
        tmp_path / "api",
        model="greenwood",
        start="2025-03-10",
        end="2025-03-30",
        recovery_days=4.5,
        local_spread=(0.044, 0.6, 10),
        purpose_risk={"engorda": 0.5, "leilão": 0.9},
    )
    assert results["MAIN_TABLE"] == str(tmp_path / "out" / "farms.csv")
    assert any("movements" in line for line in log.lines)


def test_a_long_seed_keeps_every_digit(run, data):
    assert stored(run("simulate", **{**data, "SEED": "9007199254740993"}))["seed"] == 2**53 + 1


def test_typed_numbers_and_dates_mean_what_their_flags_mean(run, data):
    typed = {"RUNS": "1.000", "PROBABILITY": "0,250", "START": "04/03/2025", "END": "06/03/2025"}
    used = stored(run("simulate", **{**data, **typed}))
    assert [used[name.lower()] for name in typed] == [1000, 0.25, "2025-03-04", "2025-03-06"]
    with pytest.raises(QgsProcessingException, match="can be read in two ways"):
        run("simulate", **data, RECOVERY_DAYS="1,250")


def test_a_workbook_is_read_and_one_written_without_openpyxl(run, tmp_path, monkeypatch):
    book = pytest.importorskip("openpyxl").Workbook()
    for row in (["date", "origin", "destination"], ["01/03/2024", "007", "Sítio"]):
        book.active.append(row)
    book.save(tmp_path / "gtas.xlsx")
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    results = run("simulate", MOVEMENTS=str(tmp_path / "gtas.xlsx"), RUNS=5, WORKBOOK=True)
    assert set(pd.read_csv(results["MAIN_TABLE"], dtype=str)["id"]) == {"007", "Sítio"}
    assert zipfile.is_zipfile(results["WORKBOOK_FILE"])


def test_the_layers_are_styled_and_offered_to_the_project(run, data, sample, context, tmp_path):
    package = str(tmp_path / "layers.gpkg")
    borders = str(sample.municipalities)
    results = run("simulate", **data, LAYERS=package, MUNICIPALITIES=borders, REPORT=True)
    bottom, *_, top = map(context.getMapLayer, context.layersToLoadOnCompletion())
    assert top.source() == results["MAIN_LAYER"]
    assert top.featureCount() > 0
    assert top.renderer().classAttribute() == "vulnerability"
    assert bottom.featureCount() == QgsVectorLayer(borders).featureCount()
    assert "<html" in Path(results["REPORT_FILE"]).read_text(encoding="utf-8")


def test_a_selection_a_filter_and_a_limit_each_choose_the_rows(run, sample):
    gtas = pd.read_csv(sample.movements)
    layer = in_project(sample.movements)

    def animals(source):
        results = run("network", MOVEMENTS=source, MEASURE=["animals_out"])
        assert stored(results)["movements"] == []  # the whole file would give another result
        return pd.read_csv(results["MAIN_TABLE"])["animals_out"].sum()

    layer.selectByExpression("purpose = 'RECRIA'")
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), selectedFeaturesOnly=True)
    assert animals(selected) == gtas.query("purpose == 'RECRIA'")["quantity"].sum()
    layer.setSubsetString("purpose = 'ENGORDA'")
    assert animals(layer) == gtas.query("purpose == 'ENGORDA'")["quantity"].sum()
    limited = QgsProcessingFeatureSourceDefinition(layer.id(), featureLimit=7)
    assert animals(limited) == gtas.query("purpose == 'ENGORDA'")["quantity"][:7].sum()


def test_an_empty_selection_gets_a_message_and_no_run(run, sample, tmp_path):
    layer = in_project(sample.movements)
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), selectedFeaturesOnly=True)
    with pytest.raises(QgsProcessingException, match="Nothing is selected in GTAs"):
        run("check", MOVEMENTS=selected)
    assert not (tmp_path / "out").exists()


def test_several_tables_of_gtas_are_read_as_one(run, data, sample, tmp_path):
    gtas = pd.read_csv(sample.movements, dtype=str)
    halves = [str(tmp_path / name) for name in ("first.csv", "second.dat")]
    gtas[::2].to_csv(halves[0], index=False)
    gtas[1::2].to_csv(halves[1], index=False)
    results = run("simulate", **{**data, "MOVEMENTS": halves})
    assert tables_in(results["OUT"]) == expected(sample, tmp_path / "api")
    gtas[1::2].to_csv(tmp_path / "second.csv", index=False)
    more = [in_project(tmp_path / "second.csv").id()]
    results = run("simulate", **{**data, "MOVEMENTS": halves[0]}, MORE_MOVEMENTS=more)
    assert tables_in(results["OUT"]) == tables_in(tmp_path / "api")


def test_a_run_json_repeats_a_job_and_only_changed_fields_override_it(
    run, provider, data, sample, tmp_path
):
    first = run("simulate", **data, PROBABILITY=0.1, OUT=str(tmp_path / "first"))
    record = str(tmp_path / "first" / "run.json")
    assert tables_in(run("simulate", SETTINGS=record)["OUT"]) == tables_in(first["OUT"])
    fields = provider.algorithm("simulate").parameterDefinitions()
    window = {it.name(): it.defaultValue() for it in fields if not it.isDestination()}
    changed = {"SETTINGS": record, "RUNS": 20, "FARMS": str(sample.farms)}
    again = run("simulate", **{**window, **changed})
    assert tables_in(again["OUT"]) == expected(sample, tmp_path / "api", probability=0.1, runs=20)
    assert stored(run("simulate", SETTINGS=record, PROBABILITY=0.4))["probability"] == 0.4


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ({"PROBABILITY": 1.5}, "probability must be a number from 0 to 1"),
        ({"MODEL": "frost"}, "model must be one of farm"),
        ({"INDEX_FARM": "nowhere"}, "nowhere"),
        ({"FARMS": "absent.csv"}, "There is no file absent.csv"),
    ],
)
def test_wrong_input_gets_one_message_and_no_files(run, data, tmp_path, wrong, message):
    with pytest.raises(QgsProcessingException, match=message) as refusal:
        run("simulate", **{**data, **wrong})
    assert "Traceback" not in str(refusal.value)
    assert not (tmp_path / "out").exists()


def test_the_layers_never_replace_the_geopackage_that_was_read(run, data, sample, tmp_path):
    package, options = tmp_path / "data.gpkg", QgsVectorFileWriter.SaveVectorOptions()
    options.layerName = "farms"
    QgsVectorFileWriter.writeAsVectorFormatV3(
        in_project(sample.farms), str(package), QgsCoordinateTransformContext(), options
    )
    with pytest.raises(QgsProcessingException, match="would replace the input"):
        run("simulate", **{**data, "FARMS": f"{package}|layername=farms"}, LAYERS=str(package))
    assert QgsVectorLayer(f"{package}|layername=farms").featureCount() > 0


def test_an_open_geopackage_is_named_before_the_runs(run, data, tmp_path):
    log, shares = Log(), []
    log.progressChanged.connect(shares.append)
    for name in ("layers.gpkg", "layers.gpkg-wal"):
        (tmp_path / name).touch()
    with pytest.raises(QgsProcessingException, match=r"replace: .*layers\.gpkg\. Close"):
        run("simulate", log, **data, LAYERS=str(tmp_path / "layers.gpkg"))
    assert shares == []


def test_a_repeat_names_only_a_changed_input_and_the_layers_left_behind(run, tmp_path):
    gtas, record = tmp_path / "gtas.csv", str(tmp_path / "out" / "run.json")
    gtas.write_text("date,origin,destination\n2024-03-01,A,B\n")
    run("simulate", MOVEMENTS=str(gtas), RUNS=5, LAYERS=str(tmp_path / "out" / "layers.gpkg"))
    run("simulate", same := Log(), SETTINGS=record)
    assert [line for line in same.lines if "Changed since" in line] == []
    assert any(line.endswith("no part of this one: layers.gpkg.") for line in same.lines)
    gtas.write_text("date,origin,destination\n2024-03-01,A,C\n")
    run("simulate", changed := Log(), SETTINGS=record)
    assert changed.lines[0].startswith("Changed since")


def test_cancelling_leaves_no_files(run, data, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 30 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Stopped"):
        run("simulate", log, **data, WORKERS=1, LAYERS=str(tmp_path / "layers.gpkg"))
    assert list(tmp_path.iterdir()) == []


def test_it_runs_in_the_background_as_the_toolbox_runs_it(provider, context, data, tmp_path):
    outputs = {"OUT": "TEMPORARY_OUTPUT", "LAYERS": "TEMPORARY_OUTPUT"}
    log, loop, endings = Log(), QEventLoop(), []
    algorithm = provider.algorithm("simulate")
    task = QgsProcessingAlgRunnerTask(algorithm, {**data, **outputs}, context, log)
    task.executed.connect(lambda *ending: (endings.extend(ending), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    done, results = endings
    assert done, log.lines
    assert QgsVectorLayer(results["MAIN_LAYER"]).featureCount() > 0
    assert Path(results["MAIN_TABLE"]).is_file()


def test_every_other_command_runs(run, data, sample, tmp_path):
    farm = pd.read_csv(sample.movements, dtype=str)["origin"][0]
    scenarios = [tmp_path / "slow.json", tmp_path / "fast.json"]
    for file, probability in zip(scenarios, (0.01, 0.9)):
        file.write_text(json.dumps({"probability": probability}))
    points = tmp_path / "points.csv"
    points.write_text("id,longitude,latitude\na,-50,-20\nb,-50.01,-20\n")
    jobs = {
        "check": (data, "table"),
        "network": (data, "id"),
        "trace": ({**data, "FARM": farm}, "id"),
        "study": ({**data, "MODELS": "farm,greenwood", "SKIP_MONTHS": True}, None),
        "compare": ({**data, "SCENARIO": list(map(str, scenarios))}, "scenario"),
        "sentinels": ({**data, "COUNT": 2}, "rank"),
        "source": ({**data, "INFECTED": farm}, "id"),
        "respond": ({**data, "FINDINGS": str(sample.findings), "HORIZON": 3}, "rank"),
        "synthesize": (data, None),
        "lattice_seirq": ({"SIZE": 10, "STEPS": 5, "RUNS": 2}, "Tempo"),
        "lattice_coupled": ({"SIZE": 5, "RUNS": 9, "POINTS": in_project(points)}, "lattice"),
    }
    assert {*jobs, "simulate"} == set(commands())
    for name, (parameters, first) in jobs.items():
        results = run(name, **parameters, LAYERS=str(tmp_path / f"{name}.gpkg"))
        assert first in (None, pd.read_csv(results["MAIN_TABLE"]).columns[0])
        assert Path(results["LAYERS"]).is_file()
    assert QgsVectorLayer(results["MAIN_LAYER"]).featureCount() == 2


def test_qgis_process_runs_it_from_the_installed_zip(plugin_zip, data, sample, tmp_path):
    with zipfile.ZipFile(plugin_zip) as archive:
        archive.extractall(tmp_path / "profiles" / "default" / "python" / "plugins")
    own = {"QGIS_CUSTOM_CONFIG_PATH": str(tmp_path), "PATH": os.defpath, "HOME": str(tmp_path)}
    # Debian 12's launcher adds an option that its own program rejects.
    launcher = shutil.which("qgis_process")
    program = shutil.which(f"{launcher}.bin") or launcher

    def qgis_process(*arguments):
        done = subprocess.run(
            [program, *arguments], env={**os.environ, **own}, cwd=tmp_path, capture_output=True
        )
        assert done.returncode == 0, (done.stdout + done.stderr).decode()

    qgis_process("plugins", "enable", "epigta")
    more = {"MODEL": "greenwood", "RECOVERY_DAYS": 15, "OUT": "out", "LAYERS": "layers.gpkg"}
    flags = [f"{name}={value}" for name, value in {**data, **more}.items()]
    qgis_process("run", "epigta:simulate", "--", *flags)
    assert tables_in(tmp_path / "out") == expected(
        sample, tmp_path / "api", model="greenwood", recovery_days=15
    )
    assert (tmp_path / "layers.gpkg").is_file()
