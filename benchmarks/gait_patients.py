"""Gait accuracy on patients' walks: python -m benchmarks.gait_patients"""

import numpy as np
import pandas as pd
from scipy.spatial.distance import pdist

from teashi.core import gait
from teashi.core.arrays import Floats

from . import gait_data as data

SIDES = ("left", "right")
_MISLISTED = "pp07"  # the data's notes doubt this person's belt speed


def score_marked_walk(code: str) -> dict[str, object]:
    """One walk against its marked steps. A step is found if the middle of a swing lies in it."""
    notes, result = data.patient_notes(code), gait.analyse(data.patient_walk(code))
    marked = {side: np.array(notes[f"{side.title()}FootActivity"]) / 100 for side in SIDES}
    walk_s = np.concatenate(list(marked.values()))
    steps = found = extra = extra_in_walk = 0
    for side, spans_s in marked.items():
        middles_s = result.strides_of(side)[["swing_start [s]", "swing_end [s]"]].to_numpy().mean(axis=1)
        hits = ((middles_s >= spans_s[:, :1]) & (middles_s <= spans_s[:, 1:])).any(axis=1).sum()
        steps, found = steps + len(spans_s), found + hits
        extra += _count_between(middles_s, spans_s) - hits
        extra_in_walk += _count_between(middles_s, walk_s) - hits
    reach = [np.linalg.norm(result.feet[side].path.position_m[:, :2], axis=1).max() for side in SIDES]
    return {
        "group": notes["PathologyGroup"],
        "person": notes["Subject"],
        "steps": steps,
        "found": found,
        "extra": extra,
        "extra in walk": extra_in_walk,
        "stairs": (result.strides["kind"] == "stairs").any(),
        "apart": np.ptp(reach) / np.mean(reach),
    }


def _count_between(times_s: Floats, spans_s: Floats) -> int:
    return int(np.count_nonzero((times_s >= spans_s.min()) & (times_s <= spans_s.max())))


def marked_walks(codes: list[str]) -> pd.DataFrame:
    """The figures of each group. Extra swings count within that foot's marks, or either foot's."""
    walks = pd.DataFrame(map(score_marked_walk, codes))
    groups = walks.groupby("group")
    per_step = 100 / groups["steps"].sum()
    return pd.DataFrame(
        {
            "people": groups["person"].nunique(),
            "walks": groups.size(),
            "steps": groups["steps"].sum(),
            "found %": groups["found"].sum() * per_step,
            "worst walk %": (100 * walks["found"] / walks["steps"]).groupby(walks["group"]).min(),
            "extra %": groups["extra"].sum() * per_step,
            "extra, either foot %": groups["extra in walk"].sum() * per_step,
            "false stairs %": 100 * groups["stairs"].mean(),
            "feet differ %": 100 * (walks["apart"] > 0.1).groupby(walks["group"]).mean(),
            "worst difference %": 100 * groups["apart"].max(),
        }
    )


def belt_walks() -> pd.DataFrame:
    """Each walk against the belt's speed and the markers' contact angle, as the data's notes score them."""
    rows = []
    for trial in data.belt_trials().itertuples():
        result = gait.analyse(data.belt_walk(trial.person, trial.trial))
        strides = result.strides
        speed = strides[strides["kind"] == "straight"].groupby("foot")["speed [m/s]"].median().mean()
        angle = strides.groupby("foot").head(50)["contact_angle [deg]"].mean()
        rows.append(
            {
                "walk": f"{trial.person} {trial.trial}",
                "speed error m/s": np.nan if trial.person == _MISLISTED else speed - trial.belt_m_s,
                "contact angle error deg": angle - trial.vicon_contact_angle_deg,
                "false stairs": (strides["kind"] == "stairs").sum(),
                "strides apart": np.ptp(strides.groupby("foot").size()),
                "feet apart m": farthest_apart_m(result),
            }
        )
    return pd.DataFrame(rows).set_index("walk")


def farthest_apart_m(result: gait.GaitResult) -> float:
    """Between the two paths at one moment, for feet that were recorded together."""
    left, right = (result.feet[side].path.position_m for side in SIDES)
    count = min(len(left), len(right))
    return float(np.linalg.norm(left[:count] - right[:count], axis=1).max())


def corridor_walks() -> pd.DataFrame:
    """Very slow walks up and down a path of 14 m."""
    rows = {}
    for name in ("poor", "average"):
        result = gait.analyse(data.corridor_walk(name))
        for side, foot in result.summary()["feet"].items():
            rows[name, side] = {
                "strides": foot["strides"],
                "straight": foot["kinds"].get("straight", 0),
                "stairs": foot["kinds"].get("stairs", 0),
                "distance m": foot["distance_m"],
                "span m": pdist(result.feet[side].path.position_m[::50, :2]).max(),
                "speed m/s": foot["measures"]["speed_m_per_s"]["mean"],
            }
    return pd.DataFrame(rows).T


def main() -> None:
    print(marked_walks(data.patient_codes()).T.round(2).to_string(), end="\n\n")
    print(belt_walks().abs().agg(["mean", "max"]).round(4).to_string(), end="\n\n")
    print(corridor_walks().round(2).to_string(), end="\n\n")
    treadmill = gait.analyse([data.stroke(side) for side in SIDES], foot=SIDES)
    for side, foot in treadmill.summary()["feet"].items():
        variability = foot["measures"]["stride_time_s"]["cv_percent"]
        print(f"stroke_treadmill, {side}: stride time variability {variability:.2f} %")
    print(f"stroke_treadmill: feet at most {farthest_apart_m(treadmill):.1f} m apart")


if __name__ == "__main__":
    main()
