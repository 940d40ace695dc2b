"""The names `epigta` and `tests`, whatever the checkout's folder is called."""

import importlib.util
import os
import sys
from importlib.machinery import ModuleSpec
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def register():
    """Make them importable in this process."""
    plugin = importlib.util.spec_from_file_location("epigta", ROOT / "__init__.py")
    sys.modules["epigta"] = importlib.util.module_from_spec(plugin)
    plugin.loader.exec_module(sys.modules["epigta"])
    tests = ModuleSpec("tests", None, is_package=True)
    tests.submodule_search_locations.append(str(ROOT / "tests"))
    sys.modules.setdefault("tests", importlib.util.module_from_spec(tests))


def environment(folder):
    """An environment in which another process imports them, through links made in `folder`."""
    for name, target in (("epigta", ROOT), ("tests", ROOT / "tests")):
        if os.name == "nt":  # where only an administrator may make a link
            (folder / f"{name}.py").write_text(f"__path__ = [{str(target)!a}]")
        else:
            (folder / name).symlink_to(target)
    return {**os.environ, "PYTHONPATH": str(folder)}
