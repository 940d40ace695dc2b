import pytest

from epigta.core.synthetic.sample import write_sample


@pytest.fixture(scope="package")
def sample(tmp_path_factory):
    return write_sample(tmp_path_factory.mktemp("sample"))
