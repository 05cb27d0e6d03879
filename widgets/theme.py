"""Light and dark colours. Series use Okabe and Ito's palette, which colour-blind people can tell apart."""

import gc
from dataclasses import asdict, dataclass
from importlib.resources import files
from pathlib import Path
from string import Template

import qtawesome
from PySide6.QtGui import QColor, QFontDatabase, QIcon, QPalette
from PySide6.QtWidgets import QApplication

_JAPANESE_FONTS = ("Yu Gothic UI", "Meiryo UI", "Hiragino Sans", "Noto Sans CJK JP", "IPAexGothic")


@dataclass(frozen=True)
class Theme:
    dark: bool
    background: str
    surface: str
    border: str
    outline: str
    text: str
    muted: str
    faint: str
    accent: str
    on_accent: str
    selection: str
    good: str
    good_fill: str
    warning: str
    warning_fill: str
    error: str
    error_fill: str
    series: tuple[str, ...]
    clipped: str = "#e69f00"
    rail: str = "#14303c"
    rail_active: str = "#25505f"
    rail_text: str = "#c5d8df"

    def side(self, name: str) -> str:
        """Left is blue and right is orange, everywhere."""
        return self.series[{"left": 0, "right": 1, "unknown": 2}.get(name, 3)]

    def faded(self, colour: str, strength: float) -> str:
        """An opaque mix with the surface: translucent pens are very slow."""
        one, other = QColor(colour), QColor(self.surface)
        parts = (one.red(), other.red()), (one.green(), other.green()), (one.blue(), other.blue())
        return "#" + "".join(f"{round(strength * a + (1 - strength) * b):02x}" for a, b in parts)


LIGHT = Theme(
    dark=False,
    background="#f1f4f6",
    surface="#ffffff",
    border="#dde3e8",
    outline="#bcc7cf",
    text="#1b2830",
    muted="#566770",
    faint="#96a3ab",
    accent="#0b6e7f",
    on_accent="#ffffff",
    selection="#dcedf1",
    good="#0a6b50",
    good_fill="#ddf3ea",
    warning="#7d5200",
    warning_fill="#fdf0cf",
    error="#b3261e",
    error_fill="#fbe3e1",
    series=("#0072b2", "#d55e00", "#009e73", "#cc79a7"),
)
DARK = Theme(
    dark=True,
    background="#12181c",
    surface="#1c252b",
    border="#2d3941",
    outline="#495a65",
    text="#e4ebef",
    muted="#9fb0ba",
    faint="#62727c",
    accent="#4cc0d4",
    on_accent="#0c1a1f",
    selection="#24424c",
    good="#62d3ad",
    good_fill="#173a30",
    warning="#f2c560",
    warning_fill="#3e3316",
    error="#ff8a80",
    error_fill="#472321",
    series=("#56b4e9", "#e69f00", "#2fc79b", "#dd8fba"),
    clipped="#f0e442",
    rail="#0d2028",
)
_current = LIGHT


def theme() -> Theme:
    return _current


def icon(name: str, colour: str = "text") -> QIcon:
    """A Material Design icon in one of the theme's colours."""
    return qtawesome.icon(f"mdi6.{name}", color=getattr(_current, colour), color_disabled=_current.faint)


def apply_theme(new: Theme) -> None:
    """Widgets that draw with colours of their own have a ``restyle`` method, which is called here."""
    global _current
    _current = new
    # Qt holds bare pointers to all widgets meanwhile, so the collector must not free one.
    gc.disable()
    try:
        _restyle_all(new)
    finally:
        gc.enable()


def _restyle_all(new: Theme) -> None:
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    if not application.styleSheet():
        application.setStyle("Fusion")
        _choose_font(application)
    application.setPalette(_palette(new))
    sheet = Path(str(files("teashi.resources") / "style.qss"))
    application.setStyleSheet(
        Template(sheet.read_text("utf-8")).substitute(asdict(new), folder=sheet.parent.as_posix())
    )
    for widget in [own for own in application.allWidgets() if hasattr(own, "restyle")]:
        widget.restyle()


def _choose_font(application: QApplication) -> None:
    font = application.font()
    if not QFontDatabase.families():  # a bare server has none, and text would be boxes
        for weight in ("Regular", "Bold"):
            QFontDatabase.addApplicationFont(str(files("vispy") / f"util/fonts/data/OpenSans-{weight}.ttf"))
        font.setFamily("Open Sans")
    # Named, since outside Japan a system would fall back on the Chinese forms of kanji.
    japanese = [name for name in _JAPANESE_FONTS if QFontDatabase.hasFamily(name)]
    font.setFamilies([font.family(), *japanese[:1]])
    font.setPixelSize(13)
    application.setFont(font)


def _palette(colours: Theme) -> QPalette:
    palette, role = QPalette(QColor(colours.surface), QColor(colours.background)), QPalette.ColorRole
    for roles, colour in (
        ((role.Base, role.Button, role.ToolTipBase), colours.surface),
        ((role.Text, role.WindowText, role.ButtonText, role.HighlightedText, role.ToolTipText), colours.text),
        ((role.Highlight,), colours.selection),
        ((role.Accent, role.Link), colours.accent),
        ((role.PlaceholderText,), colours.faint),
    ):
        for own in roles:
            palette.setColor(own, QColor(colour))
    return palette
