import pytest

from tests.ui.dialog.conftest import user  # noqa: F401
from tests.ui.questions.asking import Asker


@pytest.fixture
def asker(user):  # noqa: F811
    """Someone in front of an empty project, who has never opened the main dialog."""
    asker = Asker(user)
    yield asker
    for window in asker.windows:
        window.shut()
        window.deleteLater()
