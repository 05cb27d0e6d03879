"""Participants and visits are both numbered from 1, and every study numbers its own."""

import shutil

import pytest

from teashi.core import TeashiError
from teashi.core.study import Study, days_of
from teashi.core.study.reports import history
from tests.test_safekeeping import GRIP


@pytest.fixture
def crossed(study):
    """Participant 1 has visit 2, and participant 2 has visit 1."""
    first, second = study.add_participant("A"), study.add_participant("B")
    of_second, of_first = study.add_visit(second, "2026-03-01"), study.add_visit(first, "2026-03-02")
    study.add_recording(of_second, GRIP, title="B's")
    return first, of_first, study.add_recording(of_first, GRIP, title="later")


def test_a_participants_recordings_are_their_own_and_in_the_order_of_the_visits(study, crossed):
    participant, visit, _ = crossed
    study.add_recording(study.add_visit(participant, "2026-01-01"), GRIP, title="earlier")
    study.add_recording(binned := study.add_visit(participant, "2026-02-01"), GRIP, title="in a binned visit")
    study.delete(binned)
    study.delete(study.add_recording(visit, GRIP, title="binned"))
    assert [entry.title for entry in study.recordings(participant)] == ["earlier", "later"]
    assert [entry.title for entry in study.recordings(visit)] == ["later"]


def test_one_kind_of_entry_is_never_taken_for_another(study, crossed):
    participant, visit, entry = crossed
    for mistake in (
        lambda: study.visits(visit),
        lambda: study.add_visit(visit),
        lambda: study.visit_on(visit),
        lambda: study.erase(visit),
        lambda: study.recordings(entry),
        lambda: study.recordings("A"),
        lambda: study.add_recording(participant, GRIP),
        lambda: study.record(participant, None),
        lambda: study.move(entry, participant),
        lambda: study.move(participant, visit),
        lambda: study.filed_under(participant),
        lambda: study.load(visit),
        lambda: study.add_marker(visit, 1.0),
        lambda: study.attachment(visit, "model"),
        lambda: study.result(visit, "gait"),
        lambda: study.save_result(visit, "gait", {}),
        lambda: days_of(study, visit),
        lambda: history(study, participant, until=participant),
    ):
        with pytest.raises(TypeError, match="is needed here, not"):
            mistake()
    assert [len(study.recordings(person)) for person in study.participants()] == [1, 1]


def test_another_studys_entries_are_refused(study, crossed, tmp_path):
    entry = crossed[2]
    with Study(tmp_path / "other", create=True) as other:
        stranger = other.add_participant("X")
        their_visit = other.add_visit(stranger, "2026-03-01")
        listed = other.participants()[0]
    for mistake in (
        lambda: study.recordings(stranger),
        lambda: study.recordings(their_visit),
        lambda: study.erase(listed),
        lambda: study.delete(their_visit),
        lambda: study.restore(stranger),
        lambda: study.edit(stranger, name="Someone"),
        lambda: study.move(entry, their_visit),
        lambda: study.add_recording(their_visit, GRIP),
    ):
        with pytest.raises(TeashiError, match="another study"):
            mistake()
    assert [(person.code, person.name) for person in study.participants()] == [("A", ""), ("B", "")]


def test_entries_outlast_an_edit_and_a_reopening(study, crossed):
    participant, visit, entry = crossed
    study.edit(participant, code="C")
    study.close()
    with Study(study.folder / ".." / study.folder.name) as again:
        assert again.recordings(participant) == again.recordings(visit) == [entry]


def test_a_copy_of_a_study_takes_the_originals_entries(study, visit, tmp_path):
    entry = study.add_recording(visit, GRIP)
    participant = study.participant("P01")
    study.close()
    with Study(shutil.copytree(study.folder, tmp_path / "copy")) as copy:
        assert copy.recordings(participant) == copy.recordings(visit) == [entry]
