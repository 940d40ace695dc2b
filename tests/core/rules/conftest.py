from tests.support.scenes import outbreak  # noqa: F401
