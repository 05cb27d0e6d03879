"""The tab: train a decoder on chosen days, and keep, share and try the models."""

import re
from pathlib import Path

from PySide6.QtWidgets import QComboBox, QFileDialog, QLineEdit, QStackedWidget

from .....core import TeashiError
from .....core.emg import Decoder, train
from .....core.emg.evaluation import Evaluation, evaluate_model
from .....core.emg.evaluation.planning import NETWORKS
from .....core.progress import Progress
from .....core.study.emg_days import Day, day_segments
from .....core.study.emg_models import SavedModel, delete_model, load_model, models_of, save_model
from .....widgets.basics import Button, card, column, empty_state, label, row
from .....widgets.form import Form
from .....widgets.text import tr
from .... import choosers
from ....preferences import recall, remember
from ....workspace import Workspace
from ..learning.choices import DecoderChoice, day_title, decoder_title
from ..learning.frame import DaysFrame
from ..learning.result_view import ResultView
from .curves import Curves
from .model_table import ModelTable, days_text


class DecodersTab(DaysFrame):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.decoder, self.start_from, self.title = DecoderChoice(), QComboBox(), QLineEdit()
        self.start_from.setAccessibleName(tr("Start from"))
        self.start_from.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.title.setAccessibleName(tr("Name"))
        self.title.setPlaceholderText(tr("Name (optional)"))
        self.train = Button(tr("Train"), "school-outline", self.attempt(self._train), "primary")
        side = card((self.days, 2), (self.decoder, 3), self.start_from, self.title, self.train)
        side.setFixedWidth(310)

        self.models, self.curves, self.trial = ModelTable(), Curves(), ResultView()
        self.try_out = Button(tr("Try on a new day…"), "target", self.attempt(self._ask_for_day))
        self.export = Button(tr("Export…"), "file-export-outline", self.attempt(self._export))
        self.import_file = Button(tr("Import…"), "file-import-outline", self.attempt(self._import))
        self.delete = Button(tr("Delete…"), "delete-outline", self._ask_to_delete)
        actions = self.try_out, self.export, self.import_file, self.delete
        advice = tr(
            "Tick the days and press Train. Leave a day out to try the model on it. "
            "The networks show their learning curves here."
        )
        self._idle, self._views = (
            empty_state("school-outline", tr("Train a decoder"), advice),
            QStackedWidget(),
        )
        for view in (self._idle, self.curves, self.trial):
            self._views.addWidget(view)
        shelf = card(row(label(tr("Models"), "heading"), None, *actions, spacing=6), self.models)
        right = column((card(self.worker, self.notice, (self._views, 1)), 1), shelf)
        self.body.setLayout(row(side, (right, 1)))
        self.worker.changed.connect(self._fit_buttons)
        self.worker.ticked.connect(self._draw_curves)
        self.decoder.kind.currentIndexChanged.connect(self._list_starts)
        self.refresh()

    def refresh(self) -> None:
        super().refresh()
        study, participant, found = self.workspace.study, self.workspace.participant, []
        with self.workspace.reporting():
            found = models_of(study, participant) if participant else []
        self.models.show_models(found)
        self._list_starts()
        self._fit_buttons()

    def forget(self) -> None:
        super().forget()
        self.curves.begin()
        self.title.clear()
        self._views.setCurrentWidget(self._idle)

    def _fit_buttons(self) -> None:
        self.train.setEnabled(not self.worker.busy)
        self.export.setEnabled(bool(self.models.models))
        for button in (self.try_out, self.delete):
            button.setEnabled(bool(self.models.models) and not self.worker.busy)

    def _list_starts(self) -> None:
        before = self.start_from.currentData()
        self.start_from.clear()
        self.start_from.addItem(tr("Start afresh"), "")
        for model in self.models.models:
            if model.settings.name == self.decoder.name:
                self.start_from.addItem(tr("Start from {name}", name=model.title), model.file)
        self.start_from.setCurrentIndex(max(0, self.start_from.findData(before)))
        self.start_from.setVisible(self.decoder.name in NETWORKS)

    def _draw_curves(self) -> None:
        if self.curves.catch_up():
            self._views.setCurrentWidget(self.curves)

    def _train(self) -> None:
        study, days, settings = self.workspace.study, self.days.chosen(), self.decoder.settings()
        earlier = next((own for own in self.models.models if own.file == self.start_from.currentData()), None)
        if earlier and earlier.simulated != days[0].simulated:
            raise TeashiError(tr("Simulated and real data cannot be mixed. Choose days of one kind."))
        labels, kind = days_text([own.label for own in days]), decoder_title(settings.name)
        title = self.title.text().strip() or tr("{decoder}, days {days}", decoder=kind, days=labels)
        # What the first weights have seen, the model has seen.
        inputs = [*(earlier.inputs if earlier else ()), *(own.id for day in days for own in day.entries)]
        code, points = study.filed_under(days[0].visit)[0].code, self.curves.begin()

        def work(progress: Progress) -> Decoder:
            segments = day_segments(study, days, lambda _: progress(0))
            start = load_model(study, earlier) if earlier else None
            return train(segments, settings, start_from=start, progress=progress, plot=points.append)

        def done(decoder: Decoder, same_person: bool) -> None:
            last = next(own for own in days[-1].entries[::-1] if own.simulated == decoder.simulated)
            save_model(study, last, decoder, title, dict.fromkeys(inputs))
            saved = tr("{name} was trained and saved for {code}.", name=title, code=code)
            self.tell("warning" if decoder.warnings else "good", [saved, *decoder.warnings], same_person)
            self.workspace.refresh()

        self._views.setCurrentWidget(self._idle)
        self.title.clear()
        self.start(tr("Training for {code}…", code=code), work, done)

    def _ask_for_day(self) -> None:
        if not (model := self.models.chosen):
            return
        unseen = [
            day
            for day in self.days.days
            if day.simulated == model.simulated and not {own.id for own in day.entries} & set(model.inputs)
        ]
        if not unseen:
            raise TeashiError(tr("This model has seen every day. Collect another, or train without one."))
        form = Form(self, tr("Try on a new day"), model.title[:200])
        choices = [(day_title(own), at) for at, own in enumerate(unseen)]
        choice = form.choice(
            "day", tr("Day"), choices + [(tr("All of these"), -1)] * (len(unseen) > 1), len(unseen) - 1
        )
        form.ask(
            tr("Try"),
            lambda: self._try(model, unseen if choice.currentData() < 0 else [unseen[choice.currentData()]]),
        )

    def _try(self, model: SavedModel, days: list[Day]) -> None:
        study = self.workspace.study

        def work(progress: Progress) -> Evaluation:
            segments = day_segments(study, days, lambda _: progress(0))
            return evaluate_model(segments, load_model(study, model), progress=progress)

        def done(result: Evaluation, same_person: bool) -> None:
            if same_person:
                self.trial.show_result(result)
                self.trial.caption.setText(model.title)
                self._views.setCurrentWidget(self.trial)

        self.start(tr("Decoding…"), work, done)

    def _export(self) -> None:
        if not ((model := self.models.chosen) and self.workspace.participant):
            return
        words = [self.workspace.participant.code, model.settings.name, *["simulated"] * model.simulated]
        suggestion = Path(recall("folder")) / (re.sub(r"[^\w-]", "_", "_".join(words)) + ".model")
        with self.workspace.reporting():
            if name := choosers.name_file(self, tr("Export the model"), suggestion, _kinds()):
                load_model(self.workspace.study, model).save(name)
                self.notice.say("good", [tr("The model was written to {file}.", file=name)])

    def _import(self) -> None:
        names, _ = QFileDialog.getOpenFileNames(self, tr("Import a model"), recall("folder"), _kinds())
        study = self.workspace.study
        for path in map(Path, names):
            remember("folder", str(path.parent))
            decoder = Decoder.load(path)
            holders = [
                own for day in self.days.days for own in day.entries if own.simulated == decoder.simulated
            ]
            if not holders:
                raise TeashiError(
                    tr("Simulated and real data cannot be mixed. Choose a model of the days' kind.")
                )
            save_model(study, holders[-1], decoder, path.stem)
            self.workspace.refresh()

    def _ask_to_delete(self) -> None:
        if not (model := self.models.chosen):
            return
        study = self.workspace.study

        def delete() -> None:
            delete_model(study, model)
            self._views.setCurrentWidget(self._idle)
            self.notice.clear()
            self.workspace.refresh()

        explanation = tr("{name} is removed for good. Its days stay.", name=model.title[:200])
        Form(self, tr("Delete the model"), explanation).ask(tr("Delete"), delete, danger=True)


def _kinds() -> str:
    return tr("EMG models") + " (*.model);;" + tr("All files") + " (*)"
