"""The system's file dialogs, starting where the user last was."""

from pathlib import Path

import platformdirs
from PySide6.QtWidgets import QFileDialog, QWidget

from ..core.study.shelf import require_outside_study
from ..widgets.text import tr
from .preferences import recall, remember


def choose_files(parent: QWidget, title: str) -> list[Path]:
    endings = "csv txt tsv gz zip xlsx mat npy npz edf bdf xdf xdfz c3d trc sto mot cwa"
    patterns = " ".join(f"*.{ending}" for ending in endings.split())
    kinds = tr("Recordings") + f" ({patterns});;" + tr("All files") + " (*)"
    names, _ = QFileDialog.getOpenFileNames(parent, title, recall("folder"), kinds)
    if names:
        remember("folder", str(Path(names[0]).parent))
    return [Path(name) for name in names]


def name_new_folder(parent: QWidget, title: str) -> Path | None:
    suggestion = Path(recall("folder") or platformdirs.user_documents_dir()) / tr("New study")
    name, _ = QFileDialog.getSaveFileName(parent, title, str(suggestion))
    return Path(name) if name else None


def name_file(parent: QWidget, title: str, suggestion: Path | str, kinds: str) -> Path | None:
    """A file to write. The dialog asks before replacing one, and a study's own is refused."""
    name, _ = QFileDialog.getSaveFileName(parent, title, str(suggestion), kinds)
    if not name:
        return None
    require_outside_study(Path(name))
    remember("folder", str(Path(name).parent))
    return Path(name)


def name_new_file(parent: QWidget, title: str, suggestion: str) -> Path | None:
    """It gets the suggestion's ending."""
    path = Path(recall("folder") or platformdirs.user_documents_dir()) / suggestion
    named = name_file(parent, title, path, f"*{path.suffix}")
    if named is None or named.suffix.lower() == path.suffix:
        return named
    if (whole := Path(f"{named}{path.suffix}")).exists():  # the dialog has not asked about replacing this one
        return name_new_file(parent, title, whole.name)
    return whole


def choose_folder(parent: QWidget, title: str) -> Path | None:
    name = QFileDialog.getExistingDirectory(parent, title, recall("folder"))
    if name:
        remember("folder", name)
    return Path(name) if name else None


def unused_folder(above: Path, name: str) -> Path:
    """``name``, or ``name-2`` and so on, so that an export replaces nothing."""
    folder, number = above / name, 1
    while folder.exists():
        number += 1
        folder = above / f"{name}-{number}"
    return folder
