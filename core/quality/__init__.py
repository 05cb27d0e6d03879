"""What is wrong with a recording's rows and channels, judged once for every method.

``find_marks`` gives every flaw as spans of time, and ``quality_messages`` puts them into words::

    recording = formats.read("walk.csv")
    for mark in quality.find_marks(recording):
        print(mark.kind, mark.subject, mark.duration_s)

``channel_faults`` and ``mark_rows`` give the details for one stream or sensor. None of them changes a sample.
"""

from .channels import channel_faults
from .faults import ChannelFault
from .marks import MARK_KINDS, Mark, find_marks, quality_messages
from .rows import RowMarks, mark_rows

__all__ = [
    "MARK_KINDS",
    "ChannelFault",
    "Mark",
    "RowMarks",
    "channel_faults",
    "find_marks",
    "mark_rows",
    "quality_messages",
]
