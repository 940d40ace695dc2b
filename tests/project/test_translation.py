"""The Portuguese file against the source. `make translations` brings it up to date."""

import ast
import configparser
import re
import runpy
import shutil
from string import Formatter
from xml.etree import ElementTree

import pytest

from epigta.core.commands.catalogue import commands
from epigta.core.options import dashed
from tests.packages import ROOT
from tests.project.source_files import modules
from tests.support.portuguese import english_words, translations

SCRIPT = runpy.run_path(str(ROOT / ".ci" / "translations.py"))
SETTINGS = {dashed(name) for it in commands().values() for name in it.settings.describe()}
# The ends of the names of callables whose text a user reads: addRow, setToolTip, QLabel.
SHOWS_TEXT = re.compile(
    r"(InputError|JobError|warn|tell|Text|Title|ToolTip|Label|Button|CheckBox|GroupBox|Notice|"
    r"addRow|addTab|addAction|push[A-Z]\w+|set_title|set_[xy]label|suptitle|setting)$"
)
OF_PROGRAMMERS = ("ValueError", "AttributeError", "TypeError", "newly_detected")
# Text that looks like English, and is for a program or a programmer.
NOT_FOR_USERS = re.compile(
    r"(upper|lower|center|offset) \w+$|SELECT | is null|.*(pip|conda) install |.*[{<]"
)


def places(is_wrong):
    return [
        f"{path}:{node.lineno}"
        for path, tree in modules().items()
        for node in ast.walk(tree)
        if is_wrong(node)
    ]


def test_every_string_is_translated():
    done = translations()
    assert [text for text in SCRIPT["marked_strings"]() if text not in done] == []


def test_no_translation_is_unfinished_or_obsolete():
    marked = set(SCRIPT["marked_strings"]())
    messages = ElementTree.parse(SCRIPT["PORTUGUESE"]).iter("message")
    sources = [message.findtext("source") for message in messages]
    assert [text for text in sources if text not in marked or text not in translations()] == []
    assert len(sources) == len(set(sources))


def placeholders(text):
    """A translation may put the day first in a date: tests/ui/test_translation.py tries each."""
    text = text.replace(":%d/%m/%Y}", "}")
    return {tuple(parts) for _, *parts in Formatter().parse(text) if parts[0] is not None}


def edges(text):
    """Callers join strings, and add or strip a final ellipsis."""
    return text.startswith(" "), re.search(r"[ .:?…]*$", text)[0]


def hyphenated_settings(text):
    return SETTINGS & set(re.findall(r"\w+(?:-\w+)+", text))


def file_names(text):
    return set(re.findall(r"\w*\.(?:json|html|csv|gpkg|png|pdf|dbf)\b", text))


@pytest.mark.parametrize("kept", [placeholders, edges, hyphenated_settings, file_names])
def test_a_translation_keeps_what_is_not_language(kept):
    assert [pt for en, pt in translations().items() if kept(en) != kept(pt)] == []


def test_a_message_that_quotes_a_label_quotes_its_translation():
    labels = {en.rstrip("…"): pt.rstrip("…") for en, pt in translations().items()}
    quoting = [
        (labels[label], pt)
        for en, pt in translations().items()
        for label in re.findall("“(.+?)”", en)
        if label in labels
    ]
    assert quoting
    assert [pt for label, pt in quoting if f"“{label}”" not in pt] == []


def test_only_names_are_left_as_they_are_in_english():
    assert [en for en, pt in translations().items() if en == pt and " " in en] == []


def test_text_is_filled_in_after_it_is_translated():
    def is_built(node):
        return isinstance(node, (ast.JoinedStr, ast.BinOp, ast.IfExp)) or (
            isinstance(node, ast.Call) and getattr(node.func, "attr", "") in ("format", "join")
        )

    assert places(lambda node: SCRIPT["is_mark"](node) and is_built(node.args[0])) == []


def run_at_import(node):
    if isinstance(node, (ast.FunctionDef, ast.Lambda)):
        children = [node.args, *getattr(node, "decorator_list", [])]
    else:
        children = ast.iter_child_nodes(node)
    for child in children:
        yield child
        yield from run_at_import(child)


def test_nothing_is_translated_at_import_before_the_language_is_known():
    early = {node for tree in modules().values() for node in run_at_import(tree)}
    assert places(lambda n: n in early and SCRIPT["is_mark"](n) and n.func.id == "tr") == []


def unmarked_text(node):
    """The literals in a node, but those marked, those that stand alone, and programmers' errors."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    called = getattr(getattr(node, "func", None), "id", "")
    if not (is_docstring or SCRIPT["is_mark"](node) or called in OF_PROGRAMMERS):
        for child in ast.iter_child_nodes(node):
            yield from unmarked_text(child)


def test_no_english_sentence_bypasses_the_translation():
    found = {
        node.value
        for tree in modules().values()
        for node in unmarked_text(tree)
        if re.match(r"[A-Z][a-z]* [a-z]|.*\b(the|is|of|and|with) ", node.value)
        and english_words(node.value)
        and not NOT_FOR_USERS.match(node.value)
    }
    # A note inside a data file, whose content does not depend on the language.
    assert found <= {"Synthetic municipalities: every name, code and border is invented."}


def test_no_widget_chart_or_error_is_given_a_bare_label():
    def is_label(node):
        parts = node.values if isinstance(node, ast.JoinedStr) else [node]
        texts = [str(part.value) for part in parts if isinstance(part, ast.Constant)]
        return any(re.search(r"\b[A-Z][a-z]+\b", t) and english_words(t) for t in texts)

    def is_wrong(node):
        if isinstance(node, ast.keyword):
            return bool(re.search("(label|title|caption)$", node.arg or "")) and is_label(
                node.value
            )
        if not isinstance(node, ast.Call):
            return False
        name = getattr(node.func, "attr", None) or getattr(node.func, "id", "")
        return bool(SHOWS_TEXT.search(name)) and any(map(is_label, node.args))

    assert places(is_wrong) == []


def test_an_update_keeps_translations_adds_new_strings_and_drops_old_ones(tmp_path):
    file = shutil.copy(SCRIPT["PORTUGUESE"], tmp_path)
    SCRIPT["update"](file, ["Next >", " or ", "A “new” & <odd> {one}…"])
    assert {
        message.findtext("source"): (translation.text, translation.get("type"))
        for message in ElementTree.parse(file).iter("message")
        for translation in message.iter("translation")
    } == {
        "Next >": ("Avançar >", None),
        " or ": (" ou ", None),
        "A “new” & <odd> {one}…": (None, "unfinished"),
    }
    assert not list(ElementTree.parse(file).iter("location"))


def test_the_plugin_manager_has_a_portuguese_description():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    for field in ("description", "about"):
        assert english_words(metadata["general"][field])
        assert not english_words(metadata["general"][f"{field}[pt]"])


@pytest.mark.parametrize("file", ["inicio-rapido.md", "tutorial-pt.md", "respond-pt.md"])
def test_the_portuguese_pages_call_things_as_the_plugin_does(file):
    page = " ".join((ROOT / "docs" / file).read_text("utf-8").split())
    labels = {text.rstrip("… >") for text in translations().values()}
    named = [name.removeprefix("Complementos > EpiGTA > ") for name in page.split("**")[1::2]]
    assert len(named) > 10
    assert [name for name in named if name not in labels and " > " not in name] == []
