"""Raw and Filters 1 to 4, from a recording's opening to its end."""

import numpy as np
from scipy.spatial.transform import Rotation

from ...recording import Stream
from ..attitudes import Attitudes
from ..layout import parent_indices
from ..model import LinkModel
from ..opening import starting_pose
from ..samples import Samples
from . import chain_filter, compass
from .readings import angular_acceleration, cleaned, rotational

VARIANTS = ("raw", "filter1", "filter2", "filter3", "filter4")


def follow(model: LinkModel, stream: Stream, samples: Samples, variant: str) -> Attitudes:
    layout, number, period_s = model.layout, VARIANTS.index(variant), 1 / stream.rate_hz
    field = compass.field_of(stream, layout) if number else np.zeros_like(samples.acc)
    starting_pose(samples, layout)  # refuses an opening that shows no heading
    up, shared = compass.swing_directions(samples)
    start = Rotation.from_matrix(np.stack([shared, np.cross(up, shared), up], axis=1))
    north = np.zeros((len(layout), 3))
    if number:
        heading = compass.shared_heading(compass.swing_headings(samples, field, layout))
        start = Rotation.from_euler("z", heading) * start
        # Each sensor's field now points off north by its own compass correction, and is held to that.
        north = start.apply(compass.at_rest(samples.time, field)) * [1, 1, 0]
        strength = np.linalg.norm(north, axis=1, keepdims=True)
        north, field = north / strength, np.where(compass.given(field), field / strength, np.nan)
    clean, tree = cleaned(samples, period_s), model._tree()
    (time, acc, gyr, _), alpha, parents = clean, angular_acceleration(clean, period_s), tree.parent
    at_joint = acc + rotational(alpha, gyr, tree.to_joint)
    from_parent = acc[:, parents] + rotational(alpha[:, parents], gyr[:, parents], tree.parent_to_joint)
    signals = chain_filter.Signals(*map(np.ascontiguousarray, (time, acc, gyr, at_joint, from_parent, field)))
    quaternions, doubt = chain_filter.run(
        signals,
        _chains(parent_indices(layout)),
        np.ascontiguousarray(start.as_quat(scalar_first=True)),
        north,
        number,
        chain_filter.Tuning(),
    )
    return Attitudes(quaternions, doubt, np.zeros_like(doubt))  # the thesis has no test of the model's fit


def _chains(parents: list[int]) -> np.ndarray:
    paths: list[list[int]] = []
    for link, parent in enumerate(parents):
        paths.append([*(paths[parent] if parent >= 0 else []), link])
    longest = max(map(len, paths))
    return np.array(
        [path + [-1] * (longest - len(path)) for path in paths if path[-1] not in parents], dtype=np.int64
    )
