from tests.scenes import outbreak  # noqa: F401
