"""``record``."""

import argparse
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from ...core import TeashiError
from .terminal import Commands, add_reading_options, positive, progress_bar, say, warn

if TYPE_CHECKING:
    from ...core.devices import Acquisition, Recorder


def add_commands(commands: Commands) -> None:
    parser = commands.add_parser("record", help="record from devices into a study")
    add = parser.add_argument
    add("--study", type=Path, required=True, metavar="DIR", help="created if new")
    add("--participant", required=True, metavar="ID", help="a code; created if new")
    add(
        "--device",
        action="append",
        required=True,
        metavar="[NAME=]KIND:WHAT",
        help="serial:PORT, lsl:NAME, profile:NAME, replay:FILE or simulated; repeat it to record several",
    )
    add("--seconds", type=positive, metavar="N", help="otherwise until Ctrl+C, or until a replay ends")
    add("--title", default="", help="shown in the window")
    add("--baud", type=int, help="default 115200")
    add("--columns", default="", help='for a board that prints no header, as in "time [ms],acc_x [g]"')
    add("--save-profile", metavar="NAME", help="keep the one serial device's settings under this name")
    add_reading_options(parser)
    parser.set_defaults(run=_record)


def _record(options: argparse.Namespace) -> None:
    from ...core import devices
    from ...core.study import Study

    extras = {
        "baud": options.baud,
        "columns": options.columns,
        "rate_hz": options.rate,
        "units": options.units,
    }
    sources = [device for spec in options.device for device in devices.from_spec(spec, **extras)]
    if options.save_profile:
        if len(sources) != 1 or not isinstance(sources[0], devices.SerialDevice):
            raise TeashiError("a profile holds one serial board. Give just one --device serial:PORT with it.")
        devices.save_profile(sources[0].profile(options.save_profile))
    news = ""
    with (
        _stop_request() as stop,
        devices.Acquisition(sources) as live,
        Study(options.study, create=True) as study,
    ):
        warn(study.warnings)
        warn(f"The interrupted recording {entry.id} was recovered." for entry in study.recovered)
        if study.participant(options.participant) is None:
            news = f"{options.participant} is new in the study {study.folder.resolve()}."
        participant = study.participant(options.participant) or study.add_participant(options.participant)
        recorder = study.record(study.visit_on(participant), live, title=options.title)
        try:
            say(f"Recording {recorder.id}. Ctrl+C stops it. {news}".rstrip())
            _watch(recorder, live, options.seconds, stop)
        finally:
            recorder.stop()
        if recorder.failure:
            raise TeashiError(f"{options.study}: {recorder.failure}")
        statuses = live.statuses()
        if not recorder.samples:
            advice = (*statuses[0].warnings, "Check the device's power, its baud rate and its header line.")[
                0
            ]
            raise TeashiError(f"{options.device[0]}: nothing was recorded. {advice}")
        (recording,) = study.load(study.recording(recorder.id), check=False)
        warn(recording.warnings)
        warn(f"{status.name}: nothing was recorded from it." for status in statuses if not status.samples)
        for stream in recording.streams:
            label = " (simulated)" * recording.simulated
            say(f"{stream.name}: {len(stream.time)} samples at {stream.rate_hz:.1f} Hz{label}")


def _watch(recorder: "Recorder", live: "Acquisition", seconds: float | None, stop: threading.Event) -> None:
    told: set[str] = set()
    with progress_bar("Recording") as progress:
        while not stop.wait(min(0.1, max(0, seconds - recorder.elapsed_s)) if seconds else 0.1):
            statuses = live.statuses()
            now = {f"{status.name}: {warning}" for status in statuses for warning in status.warnings}
            # A device that has sent nothing yet gets one message, at the end, unless there is no end.
            if recorder.samples or not seconds or recorder.elapsed_s > 15:
                warn(sorted(now - told))
                told = now
            if seconds:
                progress(recorder.elapsed_s / seconds)
            over = seconds is not None and recorder.elapsed_s >= seconds
            if over or recorder.failure or all(status.state == "ended" for status in statuses):
                return


@contextmanager
def _stop_request() -> Iterator[threading.Event]:
    """Ctrl+C and a polite kill both end the recording properly."""
    stop = threading.Event()
    numbers = (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ()
    # Setting the event from another thread avoids a deadlock with the wait that the signal interrupted.
    before = {n: signal.signal(n, lambda *_: threading.Thread(target=stop.set).start()) for n in numbers}
    try:
        yield stop
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
