"""The manual's examples, run page by page in a folder that holds the sample as `sample/`.

In a `sh` block, the commands that start with `epigta` are run. A `python` block is run whole.
Just above a block, `<!-- file: NAME -->` saves it instead, and `<!-- not run: WHY -->` skips it.
"""

import re
import shlex
import shutil

import pytest

from epigta.ui.cli.main import main
from tests.packages import ROOT

PAGES = [*ROOT.glob("README*.md"), *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(
    r"^(?: *<!-- (?P<mark>file|not run): (?P<value>.*?) -->\n+)?"
    r"(?P<indent> *)```(?P<language>\w*)\n(?P<code>(?s:.*?))^ *```$",
    re.MULTILINE,
)


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def commands_in(code):
    lines = code.replace("\\\n", " ").splitlines()
    return [shlex.split(line, comments=True) for line in lines if line.startswith("epigta ")]


def status_of(arguments):
    try:
        return main(arguments)
    except SystemExit as ending:  # as after --help
        return ending.code


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_the_examples_run(page, sample, tmp_path, monkeypatch):
    shutil.copytree(sample.farms.parent, tmp_path / "sample")
    monkeypatch.chdir(tmp_path)
    namespace = {"__name__": "__main__"}
    for block in BLOCK.finditer(page.read_text(encoding="utf-8")):
        code = re.sub(f"(?m)^{block['indent']}", "", block["code"])
        if block["mark"] == "file":
            (tmp_path / block["value"]).write_text(code, encoding="utf-8")
        elif block["mark"]:
            continue
        elif block["language"] == "python":
            exec(compile(code, name_of(page), "exec"), namespace)
        elif block["language"] in ("sh", "bash"):
            for command in commands_in(code):
                assert status_of(command[1:]) == 0, shlex.join(command)
        else:
            assert commands_in(code) == [] or block["language"] == "text", "mark the block as sh"


def anchors_of(page):
    headings = re.findall(r"(?m)^#+ (.*)", BLOCK.sub("", page.read_text(encoding="utf-8")))
    return {re.sub(r"[^\w\- ]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_and_pictures_lead_somewhere(page):
    broken = []
    for link in re.findall(
        r"\]\((?!\w+:)([^)\s]+)", BLOCK.sub("", page.read_text(encoding="utf-8"))
    ):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors_of(target)):
            broken.append(link)
    assert broken == []
