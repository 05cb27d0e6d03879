"""The one time base: when each row was sampled, judged from its time stamps and its counter.

Stated rates lie, radios deliver in bursts and counters wrap, so the sample clock is rebuilt from the rows
themselves. No raw stamp is changed. There is no ``__all__``, as none of this is promised to scripts.
"""

from .rebuilding import SampleClock as SampleClock
from .rebuilding import Timing as Timing
from .rebuilding import clock_of_table as clock_of_table
from .rebuilding import measure_timing as measure_timing
from .rebuilding import rebuild_clock as rebuild_clock
