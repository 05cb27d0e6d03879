"""Telling a text board's new header from a greeting, and from its usual header with noise in it."""

import re
from typing import NamedTuple

from .serial_columns import Columns

_MOST_FLIPPED_CHARACTERS = 3
_UP_TO_LAST_CONTROL = re.compile(rb".*[\x00-\x08\x0a-\x1f\x7f]", re.DOTALL)
_NUMBER_IN_WORDS = re.compile(r"[ :=][-+]?[\d.]+$")
_TORN_ROW = re.compile(r"^[-+.\d,;\t ]+", re.ASCII)


class Header(NamedTuple):
    """A line of text, and the columns that it names."""

    line: str
    columns: Columns

    @property
    def names(self) -> list[str]:
        return [channel.name for channel in self.columns.channels]

    @property
    def has_units(self) -> bool:
        return any(channel.source_unit for channel in self.columns.channels)


def delimiter_of(line: str) -> str:
    """What separates the line's cells."""
    return next((mark for mark in "\t;," if mark in line), " ")


def without_reset_noise(raw: bytes, usual: Header | None) -> bytes:
    """A reset tears the row that was being printed and puts noise on the line; the header follows at once."""
    if noise := _UP_TO_LAST_CONTROL.match(raw):
        raw = raw[noise.end() :]
    try:
        raw.decode()
    except UnicodeDecodeError:
        raw = re.sub(rb"^[-+.\d,;\t \x80-\xff]*[\x80-\xff]", b"", raw)
    if usual and not _TORN_ROW.match(usual.line):
        return _TORN_ROW.sub("", raw.decode("latin-1")).encode("latin-1")
    return raw


def could_be_header(offered: Header, usual: Header) -> bool:
    """Whether a line may be a header at all, and is no comment or message such as ``cell 3.7 [V]``."""
    if offered.line.startswith("#") and not usual.line.startswith("#"):
        return False
    shares_a_name = not set(offered.names).isdisjoint(usual.names)
    if offered.has_units:
        return shares_a_name or not any(map(_NUMBER_IN_WORDS.search, offered.names))
    familiar = shares_a_name or bool(offered.columns.unconverted)
    return familiar and delimiter_of(offered.line) == delimiter_of(usual.line)


def is_new_header(offered: Header, usual: Header, *, noise_likely: bool) -> bool:
    """Whether a header that came once, and that the next rows fit, takes the place of the usual one.

    ``noise_likely`` says that the board repeats its header and shows no sign of a reset. Only then is a
    slight change to another valid unit, such as mV to V, put down to a dropped byte.
    """
    if len(offered.names) != len(usual.names) or not _looks_garbled(offered.line, usual.line):
        return True
    if sorted(offered.names) != sorted(usual.names):
        return False
    if offered.names != usual.names:
        return True
    pairs = zip(offered.columns.channels, usual.columns.channels, strict=True)
    return not noise_likely and all(new.unit == old.unit for new, old in pairs)


def _looks_garbled(line: str, usual: str) -> bool:
    """A serial line flips bits and drops bytes; it does not add letters."""
    if len(line) == len(usual):
        return sum(new != old for new, old in zip(line, usual, strict=True)) <= _MOST_FLIPPED_CHARACTERS
    remaining = iter(usual)
    return all(character in remaining for character in line)
