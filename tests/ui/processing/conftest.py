import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProject

from epigta.ui.processing.provider import Provider
from tests.ui.processing.reading import Log


@pytest.fixture(scope="module")
def provider(qgis_app):
    provider = Provider()
    provider.refreshAlgorithms()
    return provider


@pytest.fixture
def context(qgis_new_project):
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


@pytest.fixture
def run(provider, context, tmp_path):
    def run(name, log=None, **parameters):
        log, algorithm = log or Log(), provider.algorithm(name)
        parameters = {"OUT": str(tmp_path / "out"), **parameters}
        assert algorithm.checkParameterValues(parameters, context) == (True, "")
        results, done = algorithm.run(parameters, context, log)
        if not done:
            raise QgsProcessingException(log.lines[0])
        return results

    return run


@pytest.fixture
def data(sample):
    return {"MOVEMENTS": str(sample.movements), "FARMS": str(sample.farms), "RUNS": 50, "SEED": 1}
