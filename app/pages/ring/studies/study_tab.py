"""What the studies' tabs share: data from the study or from a file, its analysis, and the export."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QWidget

from .....core.progress import Progress
from .....widgets.basics import Button, ElidedLabel, card, column, empty_state, label, panel, row
from .....widgets.notice import Notice
from .....widgets.text import tr
from .... import choosers
from ....stage import Stage
from ....workspace import Workspace


class Look(NamedTuple):
    picture: str
    empty: str
    advice: str
    folder: str
    """What the export's folder is called."""


class StudyTab(QWidget):
    """``source`` holds the subclass's own choices, and the file that was opened last."""

    def __init__(
        self, workspace: Workspace, look: Look, sources: Sequence[tuple[str, str]], view: QWidget
    ) -> None:
        super().__init__()
        self._workspace, self._look, self._study = workspace, look, workspace.study
        self._own_sources, self._shown_for = len(sources), object()
        self.result: Any = None
        self.source = QComboBox()
        self.source.setAccessibleName(tr("Data"))
        self.source.setMaximumWidth(260)
        for text, key in sources:
            self.source.addItem(text, key)
        self.headline, self.notice = ElidedLabel("heading"), Notice(most_lines=2)
        self._simulated = label(tr("Simulated"), "warning chip")
        self.open_file = Button(tr("Open a table…"), "folder-open-outline", self._open)
        self.export = Button(tr("Export…"), "export", self._export)
        self.buttons = row(self.open_file, self.export)
        self.bar = panel(row(self.source, (self.headline, 1), self._simulated, self.buttons))
        self.stage = Stage(workspace, look.picture, tr("No result yet"), look.advice)
        self._empty = card(empty_state(look.picture, look.empty, look.advice))
        self._results = panel(column(self.notice, (view, 1)))
        self.stage.add(self._empty, self._results)
        self.setLayout(column(self.bar, (self.stage, 1), margin=10))
        self.source.currentIndexChanged.connect(lambda: self.load())
        self.stage.turned.connect(self._turned)
        workspace.changed.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def load(self) -> None:
        self.result, self._shown_for = None, self._state()
        source = self.source.currentData()
        if source == "participant" and self._workspace.participant is None:
            self.stage.turn_to(self.stage.nobody)
        else:
            self.stage.load(self._work(source), self._arrive)

    def _work(self, source: str | Path) -> Callable[[Progress], Any]:
        """What is run off the interface thread. It gives the result, or None if there is no data."""
        raise NotImplementedError

    def _show(self, result: Any) -> None:
        raise NotImplementedError

    def _state(self) -> object:
        """A new analysis is due when this has changed."""
        raise NotImplementedError

    def _refresh(self) -> None:
        if self._study is not self._workspace.study:
            self._study = self._workspace.study
            self.source.setCurrentIndex(0)
        if self.isVisible() and not self.bar.isHidden() and self._state() != self._shown_for:
            self.load()

    def _arrive(self, result: Any) -> None:
        self.result = result
        if result:
            self._show(result)
            self.notice.say("warning", result.warnings)
        self.stage.turn_to(self._results if result else self._empty)

    def _turned(self, view: QWidget) -> None:
        self.export.setEnabled(self.result is not None)
        self._simulated.setVisible(bool(self.result and self.result.simulated))
        if self.result is None:
            self.headline.setText("")

    def _open(self) -> None:
        for path in choosers.choose_files(self, tr("Open a table"))[:1]:
            self.source.blockSignals(True)
            self.source.removeItem(self._own_sources)
            self.source.addItem(path.name, path)
            self.source.setCurrentIndex(self._own_sources)
            self.source.blockSignals(False)
            self.load()

    def _export(self) -> None:
        if not (above := choosers.choose_folder(self, tr("Export to a folder"))):
            return
        result, folder = self.result, choosers.unused_folder(above, self._look.folder)
        written = tr("The result was written to {folder}.", folder=folder)
        self._workspace.jobs.run(
            tr("Exporting…"),
            lambda _: result.write(folder),
            lambda _: self._workspace.notify("good", written),
        )
