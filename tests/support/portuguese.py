"""The Portuguese file, and a way to tell English from it."""

import re
from functools import cache
from xml.etree import ElementTree

from tests.packages import ROOT


@cache
def translations():
    """The Portuguese of each English string that has a finished one."""
    file = ElementTree.parse(ROOT / "resources" / "i18n" / "epigta_pt_BR.ts")
    return {
        message.findtext("source"): message.findtext("translation")
        for message in file.iter("message")
        if message.findtext("translation") and not message.find("translation").get("type")
    }


def english_words(text):
    """The words of the text that the plugin's English has, and its Portuguese has not.

    Names such as `ever_infected`, `detect-days` and `farms.csv` are not words.
    """
    return _words(text) & _only_english()


@cache
def _only_english():
    return _words(" ".join(translations())) - _words(" ".join(translations().values()))


def _words(text):
    tokens = re.findall(r"\w+(?:[-.]\w+)*", re.sub(r"\{.*?\}", " ", text.lower()))
    return {token for token in tokens if token.isalpha() and len(token) > 1}
