"""Text for people that the window can translate although the library has no Qt."""

import re
from collections.abc import Iterable
from typing import Any, Self


class Message(str):
    """An English sentence that remembers its template and the values put into it."""

    template: str
    values: dict[str, Any]

    def __new__(cls, template: str, /, **values: Any) -> Self:
        message = super().__new__(cls, template.format(**values))
        message.template = template
        message.values = values
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.template,), self.values

    def as_kind(self, kind: "type[Message]") -> "Message":
        """The same words as an alarm, a plain warning or a note."""
        return kind(self.template, **self.values)

    def subjects(self) -> list[str]:
        """The files, sensors or feet that stand in front of it, outermost first."""
        inner = self.values.get("message")
        if "subject" not in self.values:
            return []
        return [self.values["subject"], *(inner.subjects() if isinstance(inner, Message) else ())]


class Alarm(Message):
    """A warning that the result is probably wrong. It goes before all lesser warnings."""


class Note(Message):
    """What was assumed or left out, where nothing seems wrong. It is shown apart from the warnings."""


def as_note(text: str) -> Message:
    """The same words as a note. A stored sentence, which has lost its template, is kept whole."""
    return (text if isinstance(text, Message) else Message("{message}", message=text)).as_kind(Note)


def worst_first(messages: Iterable[str]) -> list[str]:
    """Alarms, then other warnings, then notes; each once, and otherwise in the order given."""
    return sorted(dict.fromkeys(messages), key=lambda text: isinstance(text, Note) - isinstance(text, Alarm))


def warnings_and_notes(messages: Iterable[str]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Split messages into the warnings, worst first, and the notes."""
    ordered = worst_first(messages)
    warnings = tuple(text for text in ordered if not isinstance(text, Note))
    return warnings, tuple(ordered[len(warnings) :])


def sort_messages(record: Any) -> None:
    """For the ``__post_init__`` of a frozen record: its ``warnings`` worst first, and its ``notes`` apart."""
    warnings, notes = warnings_and_notes([*map(as_note, record.notes), *record.warnings])
    object.__setattr__(record, "warnings", warnings)
    object.__setattr__(record, "notes", notes)


def about_each(messages: Iterable[tuple[str, str]]) -> list[Message]:
    """From pairs of subject and message: each message once, with all of its subjects in front."""
    subjects: dict[str, list[str]] = {}
    for subject, message in messages:
        subjects.setdefault(message, []).append(subject)
    return [about(", ".join(dict.fromkeys(names)), message) for message, names in subjects.items()]


def without_flags(text: str) -> str:
    """For the window, where advice on command-line flags is of no use."""
    return re.sub(r", (as in|or give|or with) --.*", ".", text)


def about(subject: object, message: str) -> Message:
    """The message with the file, device or foot that it concerns in front. An alarm or note stays one."""
    name = subject if isinstance(subject, str) else str(subject)
    named = Message("{subject}: {message}", subject=name, message=message)
    return named.as_kind(type(message)) if isinstance(message, Message) else named
