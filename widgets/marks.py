"""How the quality check's marks look, wherever they are drawn."""

from collections.abc import Iterable, Sequence

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QBrush, QColor

from ..core.arrays import Floats, runs
from ..core.quality import Mark
from ..core.quality.faults import listed
from .text import tr
from .theme import theme

_NAMES_SHOWN = 3
_NAMELESS = "sensor"  # what a study calls a file's only stream


def kind_name(kind: str) -> str:
    return {
        "dead": tr("Dead channel"),
        "reversed": tr("Reversed axis"),
        "clipped": tr("Clipped"),
        "gap": tr("Gap"),
        "lost": tr("Lost samples"),
        "frozen": tr("Frozen"),
        "zero": tr("All zeros"),
        "repeated": tr("Repeated rows"),
    }[kind]


def kind_colour(kind: str) -> str:
    """Colour is never the only sign: each kind also has a row of its own, and its name in a key."""
    colours = theme()
    by_kind = {
        "dead": colours.error,
        "reversed": colours.error,
        "clipped": colours.clipped,
        "gap": colours.text,
        "frozen": colours.series[3],
        "zero": colours.accent,
    }
    return by_kind.get(kind, colours.faint)


def kind_brush(kind: str) -> QBrush:
    hatched = kind in ("reversed", "repeated")
    return QBrush(
        QColor(kind_colour(kind)), Qt.BrushStyle.Dense4Pattern if hatched else Qt.BrushStyle.SolidPattern
    )


def by_kind(marks: Iterable[Mark]) -> dict[str, list[Mark]]:
    kinds: dict[str, list[Mark]] = {}
    for mark in marks:
        kinds.setdefault(mark.kind, []).append(mark)
    return kinds


def key_text(marks: Sequence[Mark], most_names: int = _NAMES_SHOWN) -> str:
    """For marks of one kind, as in ``Clipped: left.gyr_y, right.gyr_y``."""
    names = list(dict.fromkeys(mark.subject for mark in marks))
    kind = kind_name(marks[0].kind)
    return kind if names == [_NAMELESS] else f"{kind}: {listed(names, most_names)}"


def visible_spans(marks: Iterable[Mark], span_s: tuple[float, float], pixels: int) -> Floats:
    """The marks' spans within a view, joined where they touch and at least a pixel wide."""
    edges = np.linspace(*span_s, max(1, pixels) + 1)
    spans = np.concatenate([mark.spans_s for mark in marks])
    spans = spans[(spans[:, 1] > span_s[0]) & (spans[:, 0] < span_s[1])]
    depth = np.zeros(len(edges) + 1, dtype=int)
    first = (edges.searchsorted(spans[:, 0], "right") - 1).clip(0)
    np.add.at(depth, first, 1)
    np.add.at(depth, np.maximum(edges.searchsorted(spans[:, 1]), first + 1).clip(max=len(edges) - 1), -1)
    return np.asarray(edges[runs(depth.cumsum()[: len(edges) - 1] > 0)])
