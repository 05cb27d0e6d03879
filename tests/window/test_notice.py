"""The box of messages."""

from teashi.core.messages import Alarm, Message, Note


def test_notes_come_last_and_alone_are_no_warning(qtbot):
    from teashi.widgets.notice import Notice

    notice = Notice()
    qtbot.addWidget(notice)
    notice.say("warning", [Note("assumed"), Message("doubt"), Alarm("wrong")])
    assert (notice.level, notice.text()) == ("warning", "wrong\ndoubt\nassumed")
    notice.say("warning", [Note("assumed")])
    assert (notice.level, notice.text()) == ("info", "assumed")
