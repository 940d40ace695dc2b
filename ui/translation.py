"""The plugin in Portuguese, where QGIS is."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..core.language import use_translator

PORTUGUESE = Path(__file__).parents[1] / "resources" / "i18n" / "epigta_pt_BR.qm"


def follow_qgis_language() -> None:
    """Have `tr` speak QGIS's language, where there is a translation.

    The translator is not installed in the application, whose own words it would also change.
    """
    translator = QTranslator()
    application = QgsApplication.instance()
    language = (application and application.translation()) or QgsApplication.locale()  # --lang wins
    if language.lower().startswith("pt") and translator.load(str(PORTUGUESE)):
        # PyQt takes only ASCII as text here.
        use_translator(lambda text: translator.translate("@default", text.encode()) or text)
    else:
        use_translator(str)
