"""What the catalogue says of each thing in a study."""

from dataclasses import dataclass
from typing import Any

AFFECTED_SIDES = ("", "left", "right", "both")


class Numbered:
    """An entry whose id is a number, which means someone else in every other study."""

    _origin = ""
    """The catalogue that gave it out; empty in one that a script has made or copied."""


@dataclass(frozen=True)
class Participant(Numbered):
    id: int
    code: str
    name: str
    """Only the catalogue holds it: it reaches no file name and no export."""
    affected_side: str
    notes: str


@dataclass(frozen=True)
class Visit(Numbered):
    id: int
    participant_id: int
    date: str
    """As in 2026-03-31."""
    notes: str


@dataclass(frozen=True)
class RecordingEntry:
    id: str
    visit_id: int
    title: str
    started: str
    """Local time, as in 2026-03-31T14:05:00."""
    duration_s: float
    state: str
    """``recording``, ``finished`` or ``interrupted``."""
    simulated: bool
    notes: str


@dataclass(frozen=True)
class SavedResult:
    recording_id: str
    kind: str
    software: str
    content: dict[str, Any]
    """The method's summary, with its inputs and settings."""


Entry = Participant | Visit | RecordingEntry
TABLES: dict[type, str] = {Participant: "participants", Visit: "visits", RecordingEntry: "recordings"}
