"""What an algorithm logged and stored."""

import json
from pathlib import Path

from qgis.core import QgsProcessingFeedback


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__(False)
        self.lines = []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)

    def reportError(self, text, fatalError=False):  # noqa: N803
        self.lines.append(text)


def stored(results):
    return json.loads(Path(results["OUT"], "run.json").read_bytes())["settings"]
