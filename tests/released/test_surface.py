"""A program written against a release keeps working. The files beside this one are never regenerated."""

import copy
import json

import pytest

from tests.released.surface import FOLDER, offered

_BY_POSITION = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")
_WIDER_VALUES = {None: ("?", "+", "*"), "?": ("*",), "+": ("*",)}


def breaks(released, today):
    for key, then in released.items():
        now = today.get(key)
        if now is None:
            yield f"{key} is gone"
            continue
        if "parameters" in then:
            yield from (
                f"{key}: {fault}" for fault in call_breaks(then["parameters"], now.get("parameters", []))
            )
        for listed in ("choices", "bases"):
            if now.get(listed) is not None and listed in then:
                lost = ["any"] if then[listed] is None else set(then[listed]) - set(now[listed])
                yield from (f"{key} no longer has {item} among its {listed}" for item in lost)
        for flag in set(now.get("required", ())) - set(then.get("required", ())):
            yield f"{key} now needs {flag}"
        if "values" in then and now["values"] not in (then["values"], *_WIDER_VALUES.get(then["values"], ())):
            yield f"{key} takes another number of values"
        if then.get("repeats") and not now["repeats"]:
            yield f"{key} can no longer be repeated"


def call_breaks(then, now):
    places = {name: place for place, (name, _, _) in enumerate(now)}
    for place, (name, kind, default) in enumerate(then):
        if name not in places:
            yield f"{name} is gone"
            continue
        _, kind_now, default_now = now[places[name]]
        if kind_now not in (kind, "POSITIONAL_OR_KEYWORD") or (
            kind in _BY_POSITION and places[name] != place
        ):
            yield f"{name} has moved"
        if default is not None and default_now != default:
            yield f"{name} has another default"
    known = {name for name, _, _ in then}
    for name, kind, default in now:
        if name not in known and default is None and not kind.startswith("VAR_"):
            yield f"{name} is new and required"


@pytest.fixture(scope="module")
def today():
    return json.loads(json.dumps(offered()))


@pytest.mark.parametrize("release", ["e2683b8"])
def test_every_released_name_signature_and_flag_is_still_offered(release, today):
    assert list(breaks(json.loads((FOLDER / f"{release}.json").read_text("utf-8")), today)) == []


@pytest.mark.parametrize(
    ("key", "change"),
    [
        ("teashi.core.gait.analyse", None),
        ("teashi.core.gait.GaitResult.feet>.path>.position_m", None),
        ("teashi gait --toe-offset", None),
        ("teashi.core.gait.analyse", lambda entry: entry["parameters"].reverse()),
        ("teashi.core.gait.analyse", lambda entry: entry["parameters"].pop()),
        ("teashi.core.gait.analyse", lambda entry: entry["parameters"].append(["x", "KEYWORD_ONLY", None])),
        ("teashi.core.gait.METHODS", lambda entry: entry["choices"].pop()),
        ("teashi gait", lambda entry: entry["required"].append("--foot")),
        ("teashi gait --test", lambda entry: entry["choices"].pop()),
        ("teashi gait #1", lambda entry: entry.update(values=None)),
    ],
)
def test_a_break_would_be_noticed(key, change, today):
    broken = copy.deepcopy(today)
    if change:
        change(broken[key])
    else:
        del broken[key]
    faults = list(breaks(today, broken))
    assert faults
    assert all(fault.startswith(key) for fault in faults)
