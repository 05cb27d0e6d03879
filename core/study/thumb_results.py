"""Thumb stiffness results that a study remembers."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..naming import side_in
from ..progress import Progress, ignore_progress
from .entries import RecordingEntry, Visit
from .study import Study
from .verifying import damage_in

if TYPE_CHECKING:  # the method is loaded on first use, so that a recording starts at once
    from .. import thumb

KIND = "thumb"


def saved_thumb_settings(study: Study, entry: RecordingEntry) -> thumb.ThumbSettings:
    """Those of the last analysis, or the defaults."""
    from .. import thumb
    from ..thumb.result import SUMMARY_VERSION

    settings = study.content_of(entry, KIND, SUMMARY_VERSION).get("settings", {})
    return thumb.ThumbSettings(**settings | {"side": thumb_side(entry, settings)})


def thumb_side(entry: RecordingEntry, settings: dict[str, Any]) -> str:
    """Until the settings have a side, the title may name one."""
    return settings.get("side", side_in(entry.title) or "")


def analyse_thumb(
    study: Study,
    entry: RecordingEntry,
    settings: thumb.ThumbSettings | None = None,
    *,
    progress: Progress = ignore_progress,
) -> thumb.ThumbResult:
    """Analyse a recording. With no settings they are as in the saved result. Left-out cycles stay out."""
    from .. import thumb

    result = thumb.analyse(
        study.load(entry), settings or saved_thumb_settings(study, entry), progress=progress
    )
    saved = study.result(entry, KIND)
    # By time, as other settings or another version may number the cycles differently.
    moments = [own["peak_s"] for own in saved.content["left_out"]] if saved else []
    out = {own.number for own in result.cycles if any(own.start_s <= at <= own.end_s for at in moments)}
    return result.leaving_out(out) if {own.number for own in result.counted} - out else result


def save_thumb(study: Study, entry: RecordingEntry, result: thumb.ThumbResult) -> None:
    study.save_result(entry, KIND, result.summary())


def earlier_thumb(study: Study, entry: RecordingEntry, side: str = "") -> tuple[Visit, dict[str, Any]] | None:
    """The summary to compare with: the same thumb's last, in the latest earlier visit that has one."""
    participant, own = study.filed_under(entry)
    for visit in study.visits(participant):
        if (visit.date, visit.id) < (own.date, own.id):
            for other in reversed(study.recordings(visit)):
                saved = study.result(other, KIND) if other.simulated == entry.simulated else None
                if (
                    saved
                    and thumb_side(other, saved.content["settings"]) == side
                    and not damage_in(study, other)
                ):
                    return visit, saved.content
    return None
