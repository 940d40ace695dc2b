"""The questions, in the order of the menu's submenu of analysis."""

from __future__ import annotations

from .network import NetworkQuestion, StudyQuestion
from .question import Question
from .sentinels import SentinelsQuestion
from .synthesis import SynthesisQuestion
from .trace import TraceQuestion

QUESTIONS: tuple[type[Question], ...] = (
    TraceQuestion,
    SentinelsQuestion,
    NetworkQuestion,
    StudyQuestion,
    SynthesisQuestion,
)
