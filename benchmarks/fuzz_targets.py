"""Every parser that Teashi has of its own, as a function of bytes, with sound input to start from."""

import gzip
import io
import json
import os
import shutil
import struct
import zipfile
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
import scipy.io

from benchmarks.boards import Sensors, description, frame, sample_frames
from teashi.core import Channel, Recording, Stream, TeashiError, calibration, devices, formats, hand, ring
from teashi.core.clock import clock_of_table
from teashi.core.clock.live import LiveClock
from teashi.core.devices.serial_binary import SerialBinary
from teashi.core.devices.serial_text import SerialText
from teashi.core.formats import checksums, journal
from teashi.core.study import Study, verify, verify_backup

ROOT = Path(__file__).parents[1]
STORED, VENDORS = ROOT / "tests/stored", ROOT.parent / "shared/data/formats"
Parse = Callable[[bytes, Path], object]
"""Takes the input, and a folder that is its own. It may raise ``TeashiError``, and nothing else."""


class Target(NamedTuple):
    parse: Parse
    seeds: Callable[[Path], Iterable[bytes]]


def from_file(read: Callable[[Path], object], name: str = "input.csv") -> Parse:
    def parse(data: bytes, folder: Path) -> object:
        (folder / name).write_bytes(data)
        return read(folder / name)

    return parse


def given(*seeds: bytes | str | Path) -> Callable[[Path], list[bytes]]:
    return lambda _: [
        own.read_bytes() if isinstance(own, Path) else own.encode() if isinstance(own, str) else own
        for own in seeds
    ]


def saved_again(load: Callable[[Path], object]) -> Parse:
    """What is accepted must be fit to use, and saving it is the cheapest use."""
    return from_file(lambda path: load(path).save(path), "input")  # type: ignore[attr-defined]


def serial(kind: type[SerialText | SerialBinary], data: bytes, _: Path) -> None:
    decoder, size = kind(), 1 + len(data) % 97
    for start in range(0, len(data), size):
        for chunk in decoder.feed(data[start : start + size]):
            assert chunk.values.shape[1] == len(chunk.channels)


def sound_frames(data: bytes, folder: Path) -> None:
    """Random changes never pass a checksum, so here each line is a payload, and gets its frame."""
    lines = [line[:2000] for line in data.split(b"\n") if line]
    layout = zlib.crc32(b"".join(line[1:] for line in lines if line[0] == 1))
    serial(SerialBinary, b"".join(frame(line[0], layout, line[1:]) for line in lines), folder)


_BOARD = Sensors([("acc_x", "g", 0.001), ("emg1", "uV", 2)], 100)
_LAYOUT, _DESCRIPTION = description(_BOARD)
_PAYLOADS = b"\n".join(
    [b"\1" + struct.pack("<HHBff", n, 2, 0x13 + 17 * n, 1, 0) + b"emg%d\0uV\0" % n for n in range(2)]
    + [b"\2" + struct.pack("<II3sf", n, 5000 * n, b"abc", n) for n in range(8)]
)
_TABLE = "time [ms],left.acc_x [g],left.acc_y [g],left.acc_z [g],gyr_x [deg/s],emg1 [mV]\n" + "".join(
    f"{10 * n},0.0{n},-0.1,1,{n},2e-1\n" for n in range(30)
)
_CARD = "".join(f"{10 * n},{338 + n % 5},{340 - n % 3},{405 + n % 2},{200 + 6 * n}\n" for n in range(60))
_LINKS = (
    '[[link]]\nname="a"\nsensor="s1"\n[[link]]\nname="b"\nsensor="s2"\nparent="a"\njoint="k"\nkind="hinge"\n'
)


def table_seeds(_: Path) -> Iterable[bytes]:
    european = _TABLE.replace(",", ";").replace(".0", ",0")
    yield from (_TABLE.encode(), european.encode("utf-16"), gzip.compress(_TABLE.encode()))
    for path in sorted(VENDORS.glob("*/*")):
        if path.suffix.lower() in (".csv", ".txt", ".sto", ".trc"):
            yield path.read_bytes()[:5000].rpartition(b"\n")[0]


def container(ending: str) -> Target:
    def seeds(folder: Path) -> Iterable[bytes]:
        path, values = folder / f"seed.{ending}", np.arange(60.0).reshape(20, 3) / 1000
        names, unit = (
            (("emg1", "emg2", "emg3"), "V") if "df" in ending else (("toe.x", "toe.y", "toe.z"), "m")
        )
        if ending == "npy":
            np.save(path, values)
        elif ending == "mat":
            scipy.io.savemat(path, {"emg": values, "fs": 20})
        elif ending in formats.out.FORMATS:
            channels = tuple(Channel(name, unit, unit) for name in names)
            formats.write(Recording((Stream("s", np.arange(20) / 20, values, channels),)), path)
        return [own.read_bytes()[:8192] for own in (path, *VENDORS.glob(f"*/*.{ending}")) if own.exists()]

    return Target(from_file(formats.describe, "input"), seeds)


def _live_recording() -> Path:
    return next(own.parent for own in sorted(STORED.glob("v1/study/recordings/*/1.samples")))


def recording_with(name: str) -> Target:
    def parse(data: bytes, folder: Path) -> None:
        shutil.copytree(_live_recording(), folder, dirs_exist_ok=True)
        (folder / name).write_bytes(data)
        checksums.read_checksums(folder)
        journal.summarise(folder)
        for part in journal.read_journal(folder):
            assert all((np.diff(stream.time) >= 0).all() for stream in part.streams)
            _ = part.span_s, [stream.rate_hz for stream in part.streams]
        journal.refile(folder, participant="P")

    if name == checksums.FILE_NAME:
        return Target(parse, given(json.dumps(checksums.as_json({"0.samples": checksums.Checksum(1, "a")}))))
    return Target(parse, lambda _: [(_live_recording() / name).read_bytes()])


def sample_clock(data: bytes, _: Path) -> None:
    """Each pair of bytes is a row: the wait before its stamp, and its count."""
    waits, counts = np.frombuffer(data[: len(data) // 2 * 2], np.uint8).reshape(-1, 2).T.astype(float)
    stamps = np.cumsum(waits**3) * 4e-5
    for time in clock_of_table(stamps, counts[:, None], ["counter"]).time, LiveClock().place(stamps, counts):
        assert len(time) == len(stamps)
        assert (np.diff(time) >= 0).all()


def catalogue(data: bytes, folder: Path) -> None:
    """The input is a list of places and bytes, which are written over a sound catalogue."""
    shutil.rmtree(folder / "study", ignore_errors=True)
    path = shutil.copytree(STORED / "v1/study", folder / "study") / "catalogue.sqlite"
    content = bytearray(path.read_bytes())
    used = np.flatnonzero(np.frombuffer(content, np.uint8))
    for place, value in struct.iter_unpack("<HB", data[: len(data) // 3 * 3]):
        content[used[place % len(used)]] = value
    path.write_bytes(content)
    with Study(path.parent) as study:
        for participant in study.participants("p"):
            for entry in (own for visit in study.visits(participant) for own in study.recordings(visit)):
                study.result(entry, "gait")
        study.binned()
        verify(study)


def zipped(model: Path, member: str, read: Callable[[Path], object]) -> Target:
    """One member of an archive, which is then packed soundly."""

    def parse(data: bytes, folder: Path) -> object:
        packed = io.BytesIO()
        with zipfile.ZipFile(model) as original, zipfile.ZipFile(packed, "w") as archive:
            for name in original.namelist():
                archive.writestr(name, data if name == member else original.read(name))
        return from_file(read)(packed.getvalue(), folder)

    return Target(parse, lambda _: [zipfile.Path(model, member).read_bytes()])


def listing(read: Callable[[Path], object]) -> Parse:
    """A list of files. With no slashes, it can name only what is in its own folder."""

    def parse(data: bytes, folder: Path) -> object:
        shutil.copy(STORED / "emg-v1/simulated.csv", folder)
        return from_file(read)(data.translate(None, b"/\\"), folder)

    return parse


def profiles(data: bytes, folder: Path) -> None:
    os.environ["TEASHI_HOME"] = str(folder)
    (folder / "profiles.json").write_bytes(data)
    for name, profile in devices.load_profiles().items():
        assert isinstance(name, str)
        with suppress(TeashiError):
            profile.device()  # which opens nothing


def mounting_seeds(folder: Path) -> list[bytes]:
    from teashi.core import mounting
    from teashi.core.simulate.mounting import Strap

    mounting.save(mounting.fit(*Strap().shake()).model, folder / "seed")
    return [(folder / "seed").read_bytes()]


def targets() -> dict[str, Target]:
    from teashi.core import emg, mounting
    from teashi.core.emg.protocol import Protocol
    from teashi.core.ring import studies

    decoders = [STORED / "emg-v1/default.model", *sorted(STORED.glob("emg-published-v1/*.model"))]
    backup, manifest = STORED / "backup-v1.zip", STORED / "emg-v1/manifest.csv"
    poses = ring.Pose(0, 100, 1), ring.Pose(45, 200, 1), ring.Pose(90, 400, 1)
    ring_calibration = ring.Calibration(poses, ring.Accelerometer((338,) * 3, (67,) * 3))
    return {
        "serial-text": Target(partial(serial, SerialText), given(_TABLE, "# hi\n1;2,5\n" + _TABLE)),
        "serial-binary": Target(
            partial(serial, SerialBinary), given(_DESCRIPTION + sample_frames(_BOARD, _LAYOUT, 0, 20))
        ),
        "serial-frames": Target(sound_frames, given(_PAYLOADS)),
        "tables": Target(from_file(formats.describe), table_seeds),
        **{ending: container(ending) for ending in ("c3d", "edf", "trc", "xlsx", "xdf", "mat", "npy", "cwa")},
        "clock": Target(
            sample_clock, given(bytes(own for n in range(200) for own in (9 * (n % 3 == 0), n % 16)))
        ),
        "journal": recording_with(journal.DESCRIPTION),
        "journal-events": recording_with(journal.EVENTS),
        "journal-samples": recording_with("0.samples"),
        "journal-checksums": recording_with(checksums.FILE_NAME),
        "catalogue": Target(catalogue, given(b"\x10\x00a", b"\x00\x08\x01\x00\x0a\x02")),
        "backup": Target(from_file(verify_backup), given(backup)),
        "backup-manifest": zipped(backup, "teashi-backup.json", verify_backup),
        "profiles": Target(profiles, given(STORED / "v1/profiles.json")),
        "sensor-calibration": Target(
            from_file(lambda path: calibration.save(calibration.load(path), path)),
            given(STORED / "calibration-v1/set.json"),
        ),
        "hand-model": Target(saved_again(hand.LinkModel.load), given(STORED / "hand-v1/model.json")),
        "hand-layout": Target(from_file(hand.read_layout), given(_LINKS)),
        "emg-protocol": Target(saved_again(Protocol.load), given(ROOT / "resources/emg_protocol.toml")),
        "emg-manifest": Target(listing(emg.read_manifest), given(manifest)),
        "emg-model": Target(from_file(emg.Decoder.load), given(*decoders)),
        **{f"emg-model-{own.stem}": zipped(own, "model.json", emg.Decoder.load) for own in decoders},
        "emg-model-array": zipped(decoders[0], zipfile.ZipFile(decoders[0]).namelist()[1], emg.Decoder.load),
        "ring-card": Target(
            from_file(ring.read_card), given(_CARD, "time [ms],acc_x,acc_y,acc_z,ring\n" + _CARD)
        ),
        "ring-calibration": Target(
            saved_again(ring.Calibration.load), given(json.dumps(ring_calibration.content()))
        ),
        "ring-gestures": Target(
            saved_again(studies.GestureModel.load), given(STORED / "ring-studies-v1/model.json")
        ),
        "ring-tasks": Target(
            from_file(lambda path: ring.read_tasks(path, datetime(2026, 3, 1, 9))),
            given("task,start [s],end [s]\na,0,10\n", "task,start,end\nb,09:10,2026-03-01 09:20:30\n"),
        ),
        "ring-scores": Target(
            from_file(lambda path: studies.read_scores([path])),
            given("participant,task,hand,finger_travel [deg]\nA,a,left,10\nA,b,left,2.5\n"),
        ),
        "ring-holds": Target(
            listing(lambda path: studies.read_holds(path, "angle")),
            given("file,angle,participant,start,end\nsimulated.csv,10,A,0,0.5\n"),
        ),
        "mounting-model": Target(
            from_file(lambda path: mounting.save(mounting.load(path), path)), mounting_seeds
        ),
    }
