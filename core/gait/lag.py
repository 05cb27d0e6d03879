"""Finding and removing a delay between the gyroscope and the accelerometer, as unlike filters cause.

The sensor sits some way from the point that the foot turns about, so each jerk of the angular rate shows in
the acceleration at the same instant. The delay is the shift at which the one explains the other best.
"""

from dataclasses import replace

import numpy as np
from scipy.ndimage import gaussian_filter1d, maximum_filter1d, shift, uniform_filter1d

from ..arrays import Floats, Mask
from ..imu.sensors import Stretch
from .repair import Repaired
from .rests import Rests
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


def gyroscope_lag_s(repaired: Repaired, rests: Rests, gravity: float) -> float:
    """How much later the gyroscope reports than the accelerometer; zero unless that is large and clear."""
    stretch = repaired.stretch
    width, every = stretch.samples_in(_SAMPLE_S), stretch.samples_in(0.1)
    activity = uniform_filter1d(np.minimum(rests.score[::every], 3.0), width // every + 1, mode="constant")
    first = int(np.clip(np.argmax(activity) * every - width // 2, 0, max(0, len(stretch.time) - width)))
    rows = slice(first, first + width)
    samples, rests = stretch[rows], rests.within(rows)
    if (
        rests.still.all()
        or not rests.still[1:].any()
        or not (lag_s := _lag_of_jerks_s(samples, repaired.any_clipped[rows]))
    ):
        return 0.0
    shifted = replace(samples, gyr=advanced(samples.gyr, lag_s / samples.period_s))
    anchor = int(np.argmax(rests.still))
    piece = Piece(
        shifted,
        rests,
        repaired.estimated.within(first, first + len(samples.time) - 1),
        attitude_at_start(shifted, anchor),
        prior_covariance(samples.acc[anchor], gravity, repaired.bias_known, abs(lag_s)),
    )
    # The fit of the whole path is a second witness: sharper in a smooth walk, but misled in a slow one.
    fitted_s = lag_s + piece.filtered(piece.blocks()).lag_s[0]
    if fitted_s / lag_s < _LEAST_AGREEMENT:
        return 0.0
    return float(np.clip(fitted_s, lag_s - _REFINING_S, lag_s + _REFINING_S))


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
