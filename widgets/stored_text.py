"""Studies keep their warnings as English sentences. This finds the template that one was made from."""

import re
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from string import Formatter
from xml.etree import ElementTree

from ..core.messages import Message

_LEAST_OWN_LETTERS = 12  # a template of little but fields would match a user's own words
_LONGEST = 2000

FORMER_WORDINGS = (
    Message("Samples lost, judging by the time stamps: {count}.", count=0),
    Message("Pauses in the recording: {count}.", count=0),
    Message(
        "The sensor saturated in {count} of {total} strides. The clipped peaks were estimated, so those "
        "strides are less certain. Set the sensor to a wider range.",
        count=0,
        total=0,
    ),
)
"""No longer said, but older studies hold them. Listed here, they keep their translations."""


def recognise(sentence: str) -> tuple[str, dict[str, str]] | None:
    """The template, and each field as it was printed."""
    if len(sentence) <= _LONGEST:
        for template, start, end, longest in _templates():
            if sentence.startswith(start) and sentence.endswith(end) and longest in sentence:
                fields = [name for _, name, _, _ in Formatter().parse(template) if name]
                if found := re.fullmatch("".join(_pattern(template)), sentence, re.DOTALL):
                    return template, dict(zip(fields, found.groups(), strict=True))
    return None


def fill(template: str, printed: dict[str, str]) -> str:
    parts = Formatter().parse(template)
    return "".join(words + (printed[name] if name else "") for words, name, _, _ in parts)


def _pattern(template: str) -> Iterator[str]:
    for words, name, _, _ in Formatter().parse(template):
        yield re.escape(words) + ("(.*?)" if name else "")


@cache
def _templates() -> list[tuple[str, str, str, str]]:
    """With their first, last and longest words; the wordiest first, as it is the surest match."""
    with (files("teashi.resources") / "translations" / "teashi_ja.ts").open("rb") as file:
        texts = [source.text or "" for source in ElementTree.parse(file).iter("source")]
    found = []
    for text in texts:
        words = [own for own, _, _, _ in Formatter().parse(text)]
        if "{" in text and (letters := sum(map(str.isalpha, "".join(words)))) >= _LEAST_OWN_LETTERS:
            end = "" if text.endswith("}") else words[-1]
            found.append((letters, (text, words[0], end, max(words, key=len))))
    return [template for _, template in sorted(found, reverse=True)]
