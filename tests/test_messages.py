"""Warnings are ranked, and notes are kept apart from them."""

import pickle

from teashi.core.messages import Alarm, Message, Note, about, warnings_and_notes


def test_the_worst_comes_first_whatever_it_concerns():
    unit, loss, dead = Note("In {unit}.", unit="g"), Message("Some lost."), Alarm("It is dead.")
    given = [
        about("a.csv", unit),
        about("a.csv", loss),
        "Stored.",
        about("a.csv", about("left", dead)),
        "Stored.",
    ]
    assert warnings_and_notes(pickle.loads(pickle.dumps(given))) == (
        ("a.csv: left: It is dead.", "a.csv: Some lost.", "Stored."),
        ("a.csv: In g.",),
    )
