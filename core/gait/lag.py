"""Finding and removing a delay between the gyroscope and the accelerometer, as unlike filters cause.

The sensor sits some way from the point that the foot turns about, so each jerk of the angular rate shows in
the acceleration at the same instant. The delay is the shift at which the one explains the other best.
The fit of the whole path is a second witness. It is the sharper one in a smooth walk with few jerks, but a
slow or dragging foot misleads it, so alone it is believed only if the strides then end far nearer to rest.
"""

from dataclasses import replace

import numpy as np
from scipy.ndimage import gaussian_filter1d, maximum_filter1d, shift, uniform_filter1d

from ..arrays import Floats, Mask
from ..imu.sensors import Stretch
from .agreement import usual_left_over
from .repair import Repaired
from .rests import Rests, stances, stillest
from .smoother import Piece, prior_covariance
from .track import attitude_at_start

_SAMPLE_S = 60.0  # of the liveliest walking; more does not sharpen the estimate
_BAND_S = (0.008, 0.03)  # Gaussian widths that keep about 5 to 20 Hz: jerks, but not the swing or ringing
_AROUND_CLIPPED_S = 0.1
_LARGEST_LAG_S = 0.1
_SMALLEST_LAG_S = 0.007  # sound sensors seem up to 5 ms apart, and the smoother learns that much as it goes
_LEAST_GAIN = 1.15  # in explained variance, over that with no shift
_LEAST_AGREEMENT = 0.3  # of that lag, which the fit of the whole path must find too
_REFINING_S = 0.006  # how far that fit may move the estimate
_UNKNOWN_LAG_SD_S = 0.02
_CLOSING = 0.4  # of the speed left over at a stride's end; a wrong fit leaves over half


def gyroscope_lag_s(repaired: Repaired, rests: Rests, gravity: float) -> float:
    """How much later the gyroscope reports than the accelerometer; zero unless that is large and clear."""
    stretch = repaired.stretch
    width, every = stretch.samples_in(_SAMPLE_S), stretch.samples_in(0.1)
    activity = uniform_filter1d(np.minimum(rests.score[::every], 3.0), width // every + 1, mode="constant")
    first = int(np.clip(np.argmax(activity) * every - width // 2, 0, max(0, len(stretch.time) - width)))
    rows = slice(first, first + width)
    samples, rests, clipped = stretch[rows], rests.within(rows), repaired.any_clipped[rows]
    if rests.still.all() or not rests.still[1:].any():
        return 0.0
    spans = stances(rests.still, samples.period_s)
    anchors = stillest(spans, rests.score, rests.still)
    estimated = repaired.estimated.within(first, first + len(samples.time) - 1)
    prior = prior_covariance(samples.acc[anchors[0]], gravity, repaired.bias_known, _UNKNOWN_LAG_SD_S)

    def shifted(lag_s: float) -> Stretch:
        return replace(samples, gyr=advanced(samples.gyr, lag_s / samples.period_s)) if lag_s else samples

    def fitted_from(lag_s: float) -> float:
        moved = shifted(lag_s)
        piece = Piece(moved, rests, estimated, attitude_at_start(moved, anchors[0]), prior)
        return lag_s + float(
            np.clip(piece.filtered(piece.blocks()).lag_s[0], -_LARGEST_LAG_S, _LARGEST_LAG_S)
        )

    def left_over(lag_s: float) -> float:
        fractions = usual_left_over(shifted(lag_s), spans, anchors, clipped, np.ones(1))
        return np.nan if fractions is None else float(fractions[0])

    lag_s, fitted_s = 0.0, fitted_from(0.0)
    of_jerks_s = _lag_of_jerks_s(samples, clipped)
    if of_jerks_s and fitted_s / of_jerks_s > _LEAST_AGREEMENT:
        lag_s = float(np.clip(fitted_from(of_jerks_s), of_jerks_s - _REFINING_S, of_jerks_s + _REFINING_S))
    if abs(fitted_s) > _SMALLEST_LAG_S:
        fitted_s = fitted_from(fitted_s)
        if left_over(fitted_s) < _CLOSING * left_over(lag_s):
            return fitted_s
    return lag_s


def advanced(values: Floats, samples: float) -> Floats:
    """Each column as it was so many samples later, by cubic interpolation."""
    return np.column_stack([shift(column, -samples, mode="nearest") for column in values.T])


def _lag_of_jerks_s(samples: Stretch, clipped: Mask) -> float:
    reach = samples.samples_in(_LARGEST_LAG_S)
    if len(samples.time) < 10 * reach:
        return 0.0
    acc, angular_acc = (
        _band(values, order, samples) for values, order in ((samples.acc, 0), (samples.gyr, 1))
    )
    # A cut-off shock would make the accelerometer seem early.
    acc[maximum_filter1d(clipped, samples.samples_in(_AROUND_CLIPPED_S))] = 0
    inverse = np.linalg.pinv(angular_acc.T @ angular_acc, rcond=1e-4)
    inner, count = acc[reach:-reach], len(acc) - 2 * reach
    products = np.array([angular_acc[start : start + count].T @ inner for start in range(2 * reach + 1)])
    explained = np.einsum("sij,ik,skj->s", products, inverse, products)
    best = int(np.argmax(explained))
    if not 0 < best < 2 * reach or explained[best] < _LEAST_GAIN * explained[reach]:
        return 0.0
    before, peak, after = explained[best - 1 : best + 2]
    lag_s = (best - reach + (before - after) / (2 * (before - 2 * peak + after))) * samples.period_s
    return float(lag_s) if abs(lag_s) > _SMALLEST_LAG_S else 0.0


def _band(values: Floats, order: int, samples: Stretch) -> Floats:
    fine, coarse = (
        gaussian_filter1d(values, width / samples.period_s, axis=0, order=order) for width in _BAND_S
    )
    return (fine - coarse) * ~samples.filled[:, None]
