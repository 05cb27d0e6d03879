"""Units as people spell them, and their SI equivalents. Conversion happens only at files and devices."""

import math
import re
import unicodedata
from typing import NamedTuple

GRAVITY = 9.80665
_DEGREE = math.pi / 180


class Unit(NamedTuple):
    si: str
    factor: float


_SPELLINGS = {
    Unit("s", 1): "s sec secs second seconds 秒",
    Unit("s", 1e-3): "ms msec msecs millis millisecs milliseconds ミリ秒",
    Unit("s", 1e-4): "100us 0.1ms",
    Unit("s", 1e-6): "us usec micros microseconds",
    Unit("s", 1e-9): "ns",
    Unit("s", 60): "min",
    Unit("m/s^2", 1): "m/s2 m/s/s ms-2 m/sec2 mps2 m/(s2) m/(sec2) m.s-2 meters/second2",
    Unit("m/s^2", 1e-2): "cm/s2",
    Unit("m/s^2", 1e-3): "mm/s2",
    Unit("m/s^2", 0.3048): "ft/s2",
    Unit("m/s^2", GRAVITY): "g",
    Unit("m/s^2", GRAVITY / 1000): "mg",
    Unit("rad/s", 1): "rad/s rad/sec rads-1 radians/s radians/second",
    Unit("rad/s", 1e-3): "mrad/s",
    Unit("rad/s", _DEGREE): "deg/s deg/sec degs-1 dps degrees/s degree/s degrees/second degrees/sec 度/秒",
    Unit("rad/s", _DEGREE / 1000): "mdps mdeg/s",
    Unit("rad/s", math.tau / 60): "rpm",
    Unit("T", 1): "t",
    Unit("T", 1e-3): "mt",
    Unit("T", 1e-6): "ut microtesla",
    Unit("T", 1e-9): "nt",
    Unit("T", 1e-4): "gauss gs",
    Unit("T", 1e-7): "mgauss",
    Unit("m", 1): "m meter meters metre metres",
    Unit("m", 1e-2): "cm",
    Unit("m", 1e-3): "mm millimeter millimeters millimetre millimetres",
    Unit("V", 1): "v volt volts",
    Unit("V", 1e-3): "mv mvolts millivolt millivolts",
    Unit("V", 1e-6): "uv uvolts microvolt microvolts",
    Unit("N", 1): "n newton newtons",
    Unit("N", 1e3): "kn",
    Unit("N", 1e-3): "mn",
    Unit("N", GRAVITY): "kgf",
    Unit("N", GRAVITY / 1000): "gf",
    Unit("N", 0.45359237 * GRAVITY): "lbf",
    Unit("N*m", 1): "nm n.m n-m",
    Unit("N*m", 1e-3): "nmm n.mm n-mm",
    Unit("rad", 1): "rad radian radians",
    Unit("rad", _DEGREE): "deg degree degrees",
    Unit("a.u.", 1): "a.u.",
    Unit("Pa", 1): "pa",
    Unit("Pa", 100): "hpa",
    Unit("Pa", 1e3): "kpa",
}
_UNITS = {spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in spellings.split()}
# On a magnetometer, G means gauss.
_MAGNETIC = {"g": _UNITS["gauss"], "mg": _UNITS["mgauss"]}
_USUAL = {"rad/s": "deg/s", "rad": "deg", "T": "uT"}


def parse_unit(text: str, quantity: str = "") -> Unit:
    """The SI unit and factor for a spelling. One that is not known stands for itself."""
    key = unicodedata.normalize("NFKC", text.replace("º", "°")).lower()
    key = re.sub(r"[\s^*·]", "", key).replace("°", "deg").replace("μ", "u").replace("−", "-")
    if quantity == "mag" and key in _MAGNETIC:
        return _MAGNETIC[key]
    return _UNITS.get(key, Unit(text.strip(), 1))


def usual_unit(si: str) -> str:
    """The unit in which people expect to see a quantity."""
    return _USUAL.get(si, si)
