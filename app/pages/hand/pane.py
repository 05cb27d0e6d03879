"""The 3D hand with its controls."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from ....core import TeashiError
from ....widgets.basics import Button, ElidedLabel, card, column, row
from ....widgets.hand_view import HandView
from ....widgets.text import shown, tr
from ... import choosers
from .drawing import capsules_at, points_at
from .lengths import Lengths

if TYPE_CHECKING:
    from ....core.hand import Poses

_TRAIL_S = 1.5


class HandPane(QWidget):
    def __init__(self, on_error: Callable[[str], object], *, live: bool = False) -> None:
        super().__init__()
        self._live, self._side = live, "right"
        self._on_error = on_error
        self._moment: tuple[Poses, int] | None = None
        self._pen: tuple[Poses, np.ndarray] | None = None
        self.view, self.title, self.remark = HandView(), ElidedLabel("heading"), ElidedLabel("small")
        self.views, self.extras = Button(tr("View"), role="quiet"), Button(tr("Show"), role="quiet")
        for button in (self.views, self.extras):
            button.setMenu(QMenu(button))
            button.setStyleSheet("padding-right: 20px")
        for name, text in (
            ("back", tr("Back of the hand")),
            ("palm", tr("Palm")),
            ("thumb", tr("Thumb side")),
            ("tips", tr("Fingertips")),
        ):
            self.views.menu().addAction(text, partial(self.view.look_from, name))
        self.options: dict[str, QAction] = {}
        texts = (
            tr("Skin"),
            tr("Links"),
            tr("Sensor axes"),
            tr("Fingertip trails"),
            tr("Fitted ball"),
            tr("Pen trace"),
        )
        for key, text in zip(("skin", "links", "axes", "trails", "ball", "pen"), texts, strict=True):
            self.options[key] = action = self.extras.menu().addAction(text)
            action.setCheckable(True)
            action.setChecked(key == "skin")
            action.toggled.connect(self._redraw)
        self.extras.menu().addSeparator()
        self.lengths = self.extras.menu().addAction(tr("Link lengths…"), self._show_lengths)
        self._offer_for(self._side)
        self.picture = Button("", "camera-outline", self._save_picture, "quiet", tr("Save a picture"))
        top = row((self.title, 1), self.views, self.extras, self.picture, spacing=2)
        self.setLayout(column(card(top, (self.view, 1), self.remark, spacing=2, margin=8)))

    def show_moment(self, poses: Poses, index: int) -> None:
        from ....core import hand

        self._moment = poses, index
        if poses.model.side != self._side:
            self._offer_for(poses.model.side)
        on = {key: action.isChecked() and action.isVisible() for key, action in self.options.items()}
        places, remark = poses.positions_m, ""
        trails, sphere = {}, None
        if on["trails"]:
            since = np.searchsorted(poses.time_s, poses.time_s[index] - _TRAIL_S)
            trails = {name: own[since : index + 1] for name, own in places.items() if name.endswith("_tip")}
        try:
            if on["pen"]:
                if self._pen is None or self._pen[0] is not poses:
                    self._pen = poses, hand.pen_trace(poses)
                trails["pen"] = self._pen[1][: index + 1 : 1 + index // 3000]
            if on["ball"]:
                ball = hand.fit_sphere(poses, index)
                sphere, remark = (
                    (ball.centre_m, ball.diameter_m),
                    tr("Ball: {mm:.0f} mm across", mm=1000 * ball.diameter_m),
                )
        except TeashiError as error:
            remark = shown(error.message)
        self.remark.setText(remark)
        self.view.side = poses.model.side
        self.view.show_skin, self.view.show_links = on["skin"], on["links"] or not on["skin"]
        self.view.show_hand(
            points_at(poses, index),
            [joint for joint, own in poses.doubtful.items() if own[index] or joint in poses.model.assumed],
            hand.sensor_places(poses, index) if on["axes"] else None,
            trails or None,
            sphere,
            capsules_at(poses, index),
        )

    def _offer_for(self, side: str) -> None:
        """A layout has no side, and nothing that takes a hand."""
        self._side = side
        self.views.setEnabled(bool(side))
        for key, action in self.options.items():
            action.setVisible(key == "axes" or (bool(side) and not (key == "pen" and self._live)))

    def _show_lengths(self) -> None:
        if self._moment:
            Lengths(self, self._moment[0].model).open()

    def _redraw(self) -> None:
        if self._moment:
            self.show_moment(*self._moment)

    def _save_picture(self) -> None:
        name = choosers.name_new_file(self, tr("Save a picture"), "hand.png")
        if name and not self.view.grab().save(str(name), "PNG"):
            self._on_error(tr("{file} cannot be written. Choose another folder.", file=name))
