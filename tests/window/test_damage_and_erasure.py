from tests.window.qt import QApplication, settle, submit  # isort: skip

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QLabel

from teashi.app.pages.participants import forms
from teashi.app.pages.participants.signals_dialog import SignalsDialog
from teashi.core.formats import journal
from tests.test_damaged_samples import as_on_windows, cut_in_half, folder_of  # noqa: F401


def words_on(page):
    return " ".join(label.text() for label in page.findChildren(QLabel) if label.isVisible())


def test_pages_tell_of_a_damaged_recording(walked):
    study, (entry,) = walked.workspace.study, walked.workspace.recordings()
    cut_in_half(folder_of(study, entry))
    walked.show_page("progress")
    settle(walked)
    assert "cut short" in words_on(walked.progress)
    assert walked.progress.view.table.item(0, 1).text().endswith("?")
    participant = walked.workspace.participant
    walked.workspace.choose(None)
    walked.workspace.choose(participant)
    walked.show_page("gait")
    settle(walked)
    said = words_on(walked.gait)
    assert ("cut short" in said, "is damaged" in said, "is safe" in said) == (True, True, False)


def test_erasing_releases_what_the_pages_have_mapped(window, request, monkeypatch, as_on_windows):  # noqa: F811
    monkeypatch.setattr(journal, "MOST_BYTES_IN_MEMORY", 0)
    workspace = request.getfixturevalue("walked").workspace
    (entry,) = workspace.recordings()
    window.show_page("participants")
    window.page("participants").show_signals(entry)
    QApplication.processEvents()
    window.findChild(SignalsDialog).close()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    forms.erase_participant(window, workspace, workspace.participant)
    submit(window, code="P01")
    assert not folder_of(workspace.study, entry).exists()


def test_an_export_does_not_replace_a_studys_file(walked, pick, tmp_path):
    study, (entry,) = walked.workspace.study, walked.workspace.recordings()
    link = tmp_path / "measures.xlsx"
    link.symlink_to(folder_of(study, entry) / "0.samples")
    pick(link)
    walked.show_page("progress")
    settle(walked)
    walked.progress.table.click()
    submit(walked)
    assert ("belongs to a study" in words_on(walked), link.is_symlink()) == (True, True)
