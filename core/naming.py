"""What the name of a file or sensor says about where it was worn, and for what."""

import re
from collections.abc import Iterable

SIDES = ("left", "right")
_WORDS = {
    "left": {"left", "lf", "l", "leftfoot", "lfoot", "leftheel", "lheel", "lefttoe", "ltoe", "左"},
    "right": {"right", "rf", "r", "rightfoot", "rfoot", "rightheel", "rheel", "righttoe", "rtoe", "右"},
}
_HEEL = re.compile(r"(?i:(?<![a-z])(left|right|[lr])?heel(?![a-z]))|Heel|踵|かかと")


def words_in(name: str) -> set[str]:
    return {word.lower() for word in re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[左右]", name)}


def side_in(name: str) -> str | None:
    words = words_in(name)
    # A whole word outweighs an initial, as in "R_Smith_left".
    found = [side for side in SIDES if side in words] or [side for side in SIDES if _WORDS[side] & words]
    return found[0] if len(found) == 1 else None


def names_heel(name: str) -> bool:
    return bool(_HEEL.search(name))


def place_in(*names: str) -> str:
    """Where the names put a sensor, as ``left`` or ``left_heel``. The first with a side tells that."""
    side = next(filter(None, map(side_in, names)), "")
    return "_".join(filter(None, (side, "heel" * any(map(names_heel, names)))))


def trial_in(name: str, trials: Iterable[str]) -> str:
    """The longest fit, as ``thumb_mp_flexion`` also holds ``mp_flexion``; empty if there is none."""
    plain = name.lower().replace("-", "_").replace(" ", "_")
    return max((trial for trial in trials if trial in plain), key=len, default="")
