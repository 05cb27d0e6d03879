"""Participants, their visits, and the bin."""

import datetime
import sqlite3
import unicodedata
from contextlib import AbstractContextManager
from dataclasses import replace
from typing import Any

from ..errors import TeashiError
from ..messages import Message
from .catalogue import Catalogue, Kind, folded
from .entries import AFFECTED_SIDES, TABLES, Entry, Participant, RecordingEntry, Visit

_EDITABLE: dict[type, tuple[str, ...]] = {
    Participant: ("code", "name", "affected_side", "notes"),
    Visit: ("date", "notes"),
    RecordingEntry: ("title", "notes"),
}
_MATCHING = """
    WHERE NOT binned AND (
        instr(folded(code || ' ' || name || ' ' || notes), ?1)
        OR id IN (
            SELECT participant_id FROM visits
            LEFT JOIN recordings ON visit_id = visits.id AND NOT recordings.binned
            WHERE NOT visits.binned
            AND instr(folded(printf('%s %s %s %s', date, visits.notes, title, recordings.notes)), ?1)
        )
    ) ORDER BY code"""


class People:
    """The part of ``Study`` that touches only the catalogue."""

    _catalogue: Catalogue

    def all_or_nothing(self) -> AbstractContextManager[None]:
        """A block whose changes to participants and visits are undone if it raises."""
        return self._catalogue.transaction()

    def participants(self, search: str = "") -> list[Participant]:
        """Those whose code, name, notes, visits or recordings hold the text."""
        return self._catalogue.select(Participant, _MATCHING, folded(search))

    def participant(self, code: str) -> Participant | None:
        clause = "WHERE code IN (?1, ?2) AND NOT binned ORDER BY code != ?1"
        found = self._catalogue.select(Participant, clause, code.strip(), _narrow(code))
        return found[0] if found else None

    def add_participant(
        self, code: str, *, name: str = "", affected_side: str = "", notes: str = ""
    ) -> Participant:
        new = _checked(Participant(0, _narrow(code), name.strip(), affected_side, notes))
        statement = (
            "INSERT INTO participants (code, name, affected_side, notes) VALUES (?, ?, ?, ?) RETURNING id"
        )
        ((key,),) = self._keeping_codes_apart(statement, new.code, new.name, affected_side, notes)
        return self._get(Participant, key)

    def visits(self, participant: Participant) -> list[Visit]:
        """A participant's visits outside the bin, newest first."""
        self._require(participant, Participant)
        clause = "WHERE participant_id = ? AND NOT binned ORDER BY date DESC, id DESC"
        return self._catalogue.select(Visit, clause, participant.id)

    def add_visit(self, participant: Participant, date: str | None = None, *, notes: str = "") -> Visit:
        """Today's, unless a date is given."""
        self._require(participant, Participant)
        new = _checked(Visit(0, participant.id, date or datetime.date.today().isoformat(), notes))
        statement = "INSERT INTO visits (participant_id, date, notes) VALUES (?, ?, ?) RETURNING id"
        return self._get(Visit, self._catalogue.run(statement, participant.id, new.date, notes)[0][0])

    def visit_on(self, participant: Participant, date: str | None = None) -> Visit:
        """The visit of that day, today by default; a new one if there is none."""
        date = date or datetime.date.today().isoformat()
        found = [visit for visit in self.visits(participant) if visit.date == date]
        return found[0] if found else self.add_visit(participant, date)

    def recordings(self, visit: Visit | Participant) -> list[RecordingEntry]:
        """The recordings of a visit, or of all a participant's visits, outside the bin and oldest first."""
        self._require(visit, Visit, Participant)
        if isinstance(visit, Participant):
            return [entry for attended in self.visits(visit)[::-1] for entry in self.recordings(attended)]
        return self._catalogue.select(
            RecordingEntry, "WHERE visit_id = ? AND NOT binned ORDER BY started, rowid", visit.id
        )

    def filed_under(self, entry: Visit | RecordingEntry) -> tuple[Participant, Visit]:
        """The participant and the visit that a visit or a recording belongs to."""
        self._require(entry, Visit, RecordingEntry)
        visit = (
            entry
            if isinstance(entry, Visit)
            else self._get(Visit, self._get(RecordingEntry, entry.id).visit_id)
        )
        return self._get(Participant, visit.participant_id), visit

    def delete(self, entry: Entry) -> None:
        """Put it in the bin, with all that is filed under it."""
        self._refuse_while_recording(entry)
        self._catalogue.run(f"UPDATE {TABLES[type(entry)]} SET binned = 1 WHERE id = ?", entry.id)

    def binned(self) -> list[Entry]:
        select, clause = self._catalogue.select, "WHERE binned"
        return [*select(Participant, clause), *select(Visit, clause), *select(RecordingEntry, clause)]

    def restore(self, entry: Entry) -> None:
        """Take it out of the bin, and with it whatever it is filed under."""
        self._require(entry, *TABLES)
        for own in (entry,) if isinstance(entry, Participant) else (*self.filed_under(entry), entry):
            self._catalogue.run(f"UPDATE {TABLES[type(own)]} SET binned = 0 WHERE id = ?", own.id)

    def _edit(self, entry: Kind, changes: dict[str, str]) -> Kind:
        self._require(entry, *TABLES)
        if unknown := set(changes) - set(_EDITABLE[type(entry)]):
            raise TypeError(f"{type(entry).__name__} has no editable {', '.join(sorted(unknown))}")
        cleaned: dict[str, Any] = {
            key: text if key == "notes" else text.strip() for key, text in changes.items()
        }
        if "code" in cleaned:
            cleaned["code"] = _narrow(cleaned["code"])
        new = _checked(replace(self._get(type(entry), entry.id), **cleaned))
        for key in changes:
            statement = f"UPDATE {TABLES[type(entry)]} SET {key} = ? WHERE id = ?"
            self._keeping_codes_apart(statement, getattr(new, key), entry.id)
        return self._catalogue.claim(new)

    def _require(self, entry: Entry, *kinds: type) -> None:
        """Ids are counted for each kind and each study, so any other entry's id would be someone else's."""
        if not isinstance(entry, kinds):
            wanted = " or ".join(kind.__name__ for kind in kinds)
            raise TypeError(f"a {wanted} is needed here, not a {type(entry).__name__}")
        if self._catalogue.is_foreign(entry):
            raise TeashiError(
                Message("This participant or visit is from another study. Look it up in this one.")
            )

    def _get(self, kind: type[Kind], key: int | str) -> Kind:
        found = self._catalogue.select(kind, "WHERE id = ?", key)
        if not found:
            raise TeashiError(
                Message("The study holds nothing with the id {key}. It may have been erased.", key=key)
            )
        return found[0]

    def _under(self, entry: Entry) -> list[RecordingEntry]:
        """Every recording filed under it, in the bin or not."""
        self._require(entry, *TABLES)
        column = {Participant: "participant_id", Visit: "visit_id", RecordingEntry: "recordings.id"}[
            type(entry)
        ]
        return self._catalogue.select(
            RecordingEntry, f"JOIN visits ON visits.id = visit_id WHERE {column} = ?", entry.id
        )

    def _refuse_while_recording(self, entry: Entry) -> None:
        if any(recording.state == "recording" for recording in self._under(entry)):
            raise TeashiError(Message("A recording is still running here. Stop it first."))

    def _keeping_codes_apart(self, statement: str, code: str, *values: object) -> list[Any]:
        try:
            return self._catalogue.run(statement, code, *values)
        except sqlite3.IntegrityError as error:
            raise TeashiError(
                Message(
                    "The code {code} is taken, perhaps in the bin. Choose another, or restore that one.",
                    code=code,
                )
            ) from error


def _narrow(code: str) -> str:
    """A Japanese keyboard types full-width letters and digits, which must not make a second participant."""
    return unicodedata.normalize("NFKC", code).strip()


def _checked(entry: Kind) -> Kind:
    if isinstance(entry, Participant):
        if not 0 < len(entry.code) <= 40 or not entry.code.isprintable():
            raise TeashiError(Message("A participant needs a code of 1 to 40 characters, such as P001."))
        if entry.affected_side not in AFFECTED_SIDES:
            raise TeashiError(Message("The affected side is left, right or both, or stays empty."))
    if isinstance(entry, Visit):
        try:
            if datetime.date.fromisoformat(entry.date).isoformat() != entry.date:
                raise ValueError
        except ValueError as error:
            raise TeashiError(
                Message('"{date}" is no date. Write it as in 2026-03-31.', date=entry.date)
            ) from error
    return entry
