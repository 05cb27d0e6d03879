"""A logger's cards in a study. They go in and come out a piece at a time, as a week is gigabytes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ..formats import journal
from ..progress import Progress, part
from ..quality.losses import recording_messages
from ..recording import Recording, Stream
from .entries import RecordingEntry, Visit
from .kinds import kinds_in
from .study import Study

if TYPE_CHECKING:
    from ..ring import Card

_FORMAT, _FINGER_ONLY = "ring logger", "ring logger without accelerometer"


def copy_cards(
    study: Study, visit: Visit, cards: Mapping[str, Card], title: str, progress: Progress
) -> RecordingEntry:
    from ..ring.card import STEPS

    def write(writer: journal.JournalWriter) -> None:
        for index, (side, card) in enumerate(cards.items()):
            # Warnings may name a file, and a file's name may be a person's.
            warnings = [getattr(own, "values", {}).get("message", own) for own in card.warnings]
            writer.add_part(side, _FORMAT if card.has_accelerometer else _FINGER_ONLY, None, warnings)
            number = writer.add_stream(replace(card.stream(0, 0), name=side), card.simulated)
            for rows in card.blocks(part(progress, index, len(cards))):
                writer.append(number, rows["time"], rows["counts"] / STEPS)

    return study._add_written(visit, write, title)


def cards_in(study: Study, entry: RecordingEntry) -> dict[str, Card]:
    """By stream: imported cards, or the rings among the devices that were recorded."""
    from ..ring import Card, card_of

    study.require_sound(entry)
    folder = study._folder_of(entry.id)
    with journal._distrusting(folder):
        parts = journal._checked_parts(journal.read_description(folder))
        cards = {}
        for own in parts if all(own["format"] in (_FORMAT, _FINGER_ONLY) for own in parts) else ():
            (stream,) = own["streams"]
            time = journal._rows(folder, stream)[:, 0]
            steps = np.diff(time[:20_000])
            cards[stream["name"]] = Card(
                folder / f"{int(stream['number'])}.samples",
                len(time),
                float(time[-1]),
                float(steps[steps <= 5 * np.quantile(steps, 0.95)].mean()),
                has_accelerometer=own["format"] == _FORMAT,
                side=stream["name"],
                simulated=stream["simulated"],
                warnings=tuple(own["warnings"]),
                in_study=True,
            )
    for recording in () if cards else study.load(entry):
        for stream in recording.streams:
            if "ring" in kinds_in(stream):
                name = stream.name + (f" {len(cards) + 1}" if stream.name in cards else "")
                card = card_of(stream, simulated=recording.simulated)
                cards[name] = replace(card, warnings=_warnings_of(stream, recording))
    return cards


def _warnings_of(stream: Stream, recording: Recording) -> tuple[str, ...]:
    others = tuple(f"{own.name}: " for own in recording.streams if own is not stream)
    return tuple(text for text in recording_messages(recording) if not text.startswith(others))
