"""The questions, in the order of the menu."""

from __future__ import annotations

from .network import NetworkQuestion, StudyQuestion
from .question import Question
from .sentinels import SentinelsQuestion
from .source import SourceQuestion
from .synthesis import SynthesisQuestion
from .trace import TraceQuestion

QUESTIONS: tuple[type[Question], ...] = (
    TraceQuestion,
    SourceQuestion,
    SentinelsQuestion,
    NetworkQuestion,
    StudyQuestion,
    SynthesisQuestion,
)
