"""How the page names and rounds each measure."""

from typing import NamedTuple

from ....widgets.text import tr


class Measure(NamedTuple):
    column: str
    name: str
    unit: str
    decimals: int
    scale: float = 1


def measures(with_heel: bool) -> list[Measure]:
    """``with_heel`` adds those that need a second sensor on the heel."""
    heel = [
        Measure("min_heel_clearance [m]", tr("Heel clearance"), tr("mm"), 0, 1000),
        Measure("max_heel_height [m]", tr("Highest heel"), tr("mm"), 0, 1000),
    ]
    return [
        Measure("length [m]", tr("Stride length"), tr("m"), 2),
        Measure("stride_time [s]", tr("Stride time"), tr("s"), 2),
        Measure("min_toe_clearance [m]", tr("Clearance"), tr("mm"), 0, 1000),
        Measure("speed [m/s]", tr("Speed"), tr("m/s"), 2),
        Measure("cadence [steps/min]", tr("Cadence"), tr("/min"), 0),
        Measure("swing_time [s]", tr("Swing time"), tr("s"), 2),
        Measure("stance [%]", tr("Stance"), tr("%"), 1),
        Measure("double_support [%]", tr("Double support"), tr("%"), 1),
        Measure("single_support [%]", tr("Single support"), tr("%"), 1),
        Measure("step_time [s]", tr("Step time"), tr("s"), 2),
        Measure("max_toe_height [m]", tr("Highest toe"), tr("mm"), 0, 1000),
        *(heel if with_heel else ()),
        Measure("circumduction [m]", tr("Circumduction"), tr("mm"), 0, 1000),
        Measure("toe_off_angle [deg]", tr("Toe-off angle"), tr("°"), 0),
        Measure("contact_angle [deg]", tr("Contact angle"), tr("°"), 0),
    ]


def kind_names() -> dict[str, str]:
    return {
        "straight": tr("Straight"),
        "turn": tr("Turn"),
        "stairs": tr("Stairs"),
        "first": tr("First"),
        "last": tr("Last"),
        "side": tr("Sideways"),
        "back": tr("Backwards"),
        "on_the_spot": tr("On the spot"),
        "partial": tr("Cut off"),
        "unclear": tr("Unclear"),
    }
