"""The body of a page: one view at a time, and the slow work that leads to the next."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QStackedWidget, QWidget

from ..core import TeashiError
from ..core.progress import Progress
from ..core.study.damage import RecordingDamaged
from ..widgets.basics import Button, card, empty_state
from ..widgets.notice import Notice
from ..widgets.text import tr
from .jobs import Job
from .workspace import Workspace


class Stage(QStackedWidget):
    """Showing a view drops the work under way, so that a late result never lands on another person's page."""

    turned = Signal(object)
    """With the view that is now shown, even if it was before."""
    failed = Signal()

    def __init__(self, workspace: Workspace, picture: str, failure: str, advice: str) -> None:
        """The icon, title and advice stand below the reason when work fails."""
        super().__init__()
        self._workspace = workspace
        self._job: Job | None = None
        self.problem = Notice(most_lines=10)
        choose = Button(tr("Choose a participant"), action=lambda: workspace.page_wanted.emit("participants"))
        filing = tr("What is measured is filed under a person.")
        self.nobody = card(empty_state("account-outline", tr("No participant chosen"), filing, choose))
        patience = tr("The first analysis after installing takes some seconds longer.")
        self.busy = card(empty_state("timer-sand", tr("Analysing…"), patience))
        self._advice = empty_state(picture, failure, advice)
        rescue = tr(
            "Study > Verify checks the other recordings. An export still gives what is left of this one."
        )
        self._damage_advice = empty_state("alert", tr("The recording is damaged or missing"), rescue)
        self._failure = card(self.problem, (self._advice, 1), (self._damage_advice, 1))
        self.add(self.nobody, self.busy, self._failure)

    def add(self, *views: QWidget) -> None:
        for view in views:
            self.addWidget(view)

    def showing(self, view: QWidget) -> bool:
        return self.currentWidget() is view

    def turn_to(self, view: QWidget) -> None:
        self.drop()
        self.setCurrentWidget(view)
        self.turned.emit(view)

    def load(self, work: Callable[[Progress], Any], done: Callable[[Any], object]) -> None:
        """Show that it is busy until ``done`` turns to a view, or the work fails."""
        self.turn_to(self.busy)
        self._job = self._workspace.jobs.run(
            tr("Analysing…"),
            work,
            done,
            self._fail_with,
            lambda: self.fail(tr("The analysis was cancelled.")),
        )

    def load_beside(self, work: Callable[[Progress], Any], done: Callable[[Any], object]) -> None:
        """For an addition to the view, which stays. An error goes to the window's banner."""
        self.drop()
        self._job = self._workspace.jobs.run(tr("Analysing…"), work, done)

    def drop(self) -> None:
        if self._job:
            self._job.drop()

    def _fail_with(self, error: TeashiError) -> None:
        self.fail(error.message, damaged=isinstance(error, RecordingDamaged))

    def fail(self, *reasons: str, damaged: bool = False) -> None:
        self._advice.setVisible(not damaged)
        self._damage_advice.setVisible(damaged)
        self.turn_to(self._failure)
        self.problem.say("error", reasons)
        self.failed.emit()
