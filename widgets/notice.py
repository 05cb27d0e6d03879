"""A coloured box of messages."""

from collections.abc import Sequence
from typing import Literal

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QWidget

from ..core.messages import warnings_and_notes
from .basics import Button, Glyph, column, label, row, set_role
from .text import shown, tr

Level = Literal["info", "good", "warning", "error"]
_LOOKS = {
    "info": ("information-outline", "accent"),
    "good": ("check-circle-outline", "good"),
    "warning": ("alert-outline", "warning"),
    "error": ("alert-circle-outline", "error"),
}


class Notice(QFrame):
    """Hidden while it has nothing to say. Past ``most_lines`` it scrolls. Notes come last, and quieter."""

    def __init__(self, *, closable: bool = False, most_lines: int = 4) -> None:
        super().__init__()
        self.setObjectName("notice")
        self.level: Level = "info"
        self._most_lines = most_lines
        self._glyph = Glyph(*_LOOKS["info"])
        self._text, self._notes = label(wrap=True), label(role="muted", wrap=True)
        for words in (self._text, self._notes):
            words.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        body = QWidget()
        body.setLayout(column((self._text, 1), (self._notes, 1), spacing=0))
        self._scroll = QScrollArea()
        self._scroll.setWidget(body)
        self._scroll.setWidgetResizable(True)
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        layout = row(column(self._glyph, None), (self._scroll, 1), margin=6)
        if closable:
            layout.addWidget(Button("", "close", self.clear, "quiet", tr("Dismiss")))
        self.setLayout(layout)
        self.hide()

    def text(self) -> str:
        return "\n".join(filter(None, (self._text.text(), self._notes.text())))

    def say(self, level: Level, messages: Sequence[str]) -> None:
        warnings, notes = warnings_and_notes(messages)
        if level == "error":  # the refusal comes first as given, being worse than any warning
            warnings = tuple(message for message in messages if message not in notes)
        self.level = level = "info" if notes and not warnings else level
        self._glyph.change(*_LOOKS[level])
        set_role(self, level, "level")
        for words, lines in ((self._text, warnings), (self._notes, notes)):
            words.setText("\n".join(map(shown, lines)))
            words.setVisible(bool(lines))
        self.setVisible(bool(messages))
        self._fit()

    def clear(self) -> None:
        self.say("info", [])

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        width = self._scroll.width() - 12
        needed = max(
            18, sum(words.heightForWidth(width) for words in (self._text, self._notes) if words.text())
        )
        most = self._most_lines * self._text.fontMetrics().lineSpacing() + 2
        self._scroll.setFixedHeight(min(needed, most))
        self._scroll.setFocusPolicy(Qt.FocusPolicy.TabFocus if needed > most else Qt.FocusPolicy.NoFocus)
        self.setFixedHeight(max(self._scroll.height() + 12, self.minimumSizeHint().height()))
