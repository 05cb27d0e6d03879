"""General formats, tables as people save them, and the limits."""

import contextlib
import datetime
import gzip
import io
import tracemalloc
import zipfile

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.io import savemat

from teashi.app.cli import main
from teashi.core import Channel, Event, Recording, Stream, TeashiError, formats
from teashi.core.formats import limits, remembered
from teashi.core.formats.dates import parse_dates
from teashi.core.formats.layout import _bare_layout, _searched_layout
from teashi.core.formats.preview import preview
from teashi.core.study import Study, import_participants

TIME = np.arange(200) / 100
WAVE = np.sin(7 * TIME)[:, None]


@pytest.fixture
def save(tmp_path):
    def save(content, name="file"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return save


def as_bytes(write, *values, **options):
    write(file := io.BytesIO(), *values, **options)
    return file.getvalue()


def zipped(**members):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return file.getvalue()


def xdf(rows=20, channels=2, description=""):
    def chunk(tag, body):
        return b"\4" + (len(body) + 2).to_bytes(4, "little") + bytes([tag, 0]) + body

    header = (
        f"<info><name>arm</name><type>EMG</type><channel_count>{channels}</channel_count><nominal_srate>100"
    )
    header += f"</nominal_srate><channel_format>float32</channel_format><desc>{description}</desc></info>"
    samples = b"".join(
        b"\x08" + np.float64(5 + i / 100).tobytes() + np.float32([i, 1]).tobytes() for i in range(20)
    )
    one = b"\1\0\0\0"
    return (
        b"XDF:"
        + chunk(2, one + header.encode())
        + chunk(3, one + b"\4" + rows.to_bytes(4, "little") + samples)
    )


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("written")
    points = Stream(
        "points", TIME, (WAVE + 2) * [1, 2, 3], tuple(Channel(f"toe.{axis}", "m", "mm") for axis in "xyz")
    )
    emg = Stream("emg", np.arange(400) / 200, np.repeat(WAVE, 2, 0) / 1000, (Channel("emg1", "V", "mV"),))
    recording = Recording((points, emg), events=(Event(0.5, label="go"),), simulated=True)
    for ending in ("xlsx", "edf", "bdf", "c3d", "trc", "sto"):
        formats.write(recording, folder / f"a.{ending}")
    files = {own.suffix[1:]: own.read_bytes() for own in folder.iterdir()}
    mat = as_bytes(savemat, {"data": {"emg": WAVE * [1, 2], "fs": 100, "cell": np.array(["a", 1], object)}})
    return files | {"mat": mat, "npy": as_bytes(np.save, WAVE), "xdf": xdf()}


@pytest.mark.parametrize("ending", ["xlsx", "edf", "bdf", "c3d", "trc", "sto"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_exports_read_back(written, save, ending, pack):
    recording = formats.read(save(pack(written[ending])))
    stream = next(own for own in recording.streams if any("toe.y" in c.name for c in own.channels))
    np.testing.assert_allclose(
        np.interp(TIME, stream.time, stream.columns("toe.y")[:, 0]), 2 * WAVE[:, 0] + 4, atol=1e-3
    )
    assert recording.simulated
    if ending not in ("trc", "sto"):
        assert [(own.time_s, own.label) for own in recording.events] == [(0.5, "go")]


def test_a_discontinuous_edf_keeps_its_pause(save):
    import edfio

    signal = edfio.EdfSignal(WAVE[:, 0], 100, label="EMG 1", physical_dimension="uV")
    content = as_bytes(edfio.Edf([signal], annotations=()).write).replace(b"EDF+C", b"EDF+D")
    (stream,) = formats.read(save(content.replace(b"+1\x14\x14", b"+7\x14\x14"))).streams
    assert (stream.time[100], stream.rate_hz) == pytest.approx((7, 100))


def test_xdf_takes_names_and_units_from_its_header(save):
    channels = "".join(
        f"<channel><label>{own}</label><unit>microvolts</unit></channel>" for own in ("FCR", "ECU")
    )
    (stream,) = formats.read(save(gzip.compress(xdf(description=f"<channels>{channels}</channels>")))).streams
    assert (stream.rate_hz, stream.columns("FCR")[3, 0]) == pytest.approx((100, 3e-6))


@pytest.mark.parametrize("compressed", [False, True])
def test_matlab_variables_become_channels(save, compressed):
    variables = {"left": {"acc": np.tile([0.0, 0, 1], (200, 1)).T, "emg": WAVE}, "Fs": 50, "note": "text"}
    recording = formats.read(save(as_bytes(savemat, variables, do_compression=compressed)), units="emg=mV")
    (stream,) = recording.streams
    assert (stream.rate_hz, *stream.columns("acc_z", "emg")[1]) == pytest.approx(
        (50, 9.80665, WAVE[1, 0] / 1000)
    )


def test_an_array_needs_a_rate_or_names(save):
    path = save(as_bytes(np.save, np.column_stack([1000 * TIME, WAVE, WAVE])))
    assert formats.describe(path)["streams"][0]["rate_hz"] is None
    (stream,) = formats.read(path, columns=["time [ms]", "", "force [kN]"]).streams
    assert (stream.rate_hz, stream.values[1, 0]) == pytest.approx((100, 1000 * WAVE[1, 0]))
    with pytest.raises(TeashiError, match="Python objects"):
        formats.read(save(as_bytes(np.save, np.array([{}]))))


def test_an_archive_of_tables_is_one_recording(save):
    rows = "".join(f"{own},0,0,9.8\n" for own in TIME)
    members = {
        f"{name}.csv": f"Time (s),{','.join(f'{name} {axis} ({unit})' for axis in 'xyz')}\n{rows}"
        for name, unit in (("Acceleration", "m/s^2"), ("Gyroscope", "rad/s"))
    }
    (stream,) = formats.read(save(zipped(**members, **{"meta/device.csv": "a,b"}))).streams
    assert stream.columns("acc_z", "gyr_z").shape == (200, 2)


@pytest.mark.parametrize(
    "stamp",
    [
        lambda t: f"{t:%Y-%m-%dT%H:%M:%S.%f}+09:00",
        lambda t: f"{t:%d/%m/%Y %H:%M:%S.%f}",
        lambda t: f"{t:%m/%d/%y %I:%M:%S.%f %p}",
        lambda t: f"{t:%d-%b-%Y %H:%M:%S,%f}",
        lambda t: f"{t.year}年{t.month}月{t.day}日 {t:%H:%M:%S.%f}",
        lambda t: f"{t:%H:%M:%S:%f}"[:-3],
        lambda t: f"{t:%M:%S.%f}",
    ],
)
@pytest.mark.parametrize("rows", [100, 2000], ids=["line by line", "pandas"])
def test_a_time_of_day_runs_on_past_midnight(save, stamp, rows):
    start = datetime.datetime(2024, 3, 4, 23, 59, 59)
    text = "".join(f"{stamp(start + datetime.timedelta(seconds=i / 50))};{i}\n" for i in range(rows))
    (stream,) = formats.read(save("Timestamp;force (N)\n" + text)).streams
    np.testing.assert_allclose(stream.time, np.arange(rows) / 50, atol=1e-6)


@pytest.mark.parametrize(
    ("header", "name", "value"),
    [
        ("time_ms,Accelerometer X (g)", "acc_x", 9.80665),
        ("時間［ms］,左.加速度X［m/s²］", "左.acc_x", 1),
        ("millis,gx (rad/s)", "gyr_x", 1),
        ("Rate,100\nSubject,7\nTime (ms),emg1_mV", "emg1", 1e-3),
        ("# sample rate: 100 Hz\nn,force [N]", "force", 1),
        ("time [ms],Linear Acceleration X [g]", "freeacc_x", 9.80665),
    ],
)
def test_other_headers(save, header, name, value):
    (stream,) = formats.read(save(header + "\n" + "".join(f"{10 * i},1\n" for i in range(30)))).streams
    assert (stream.rate_hz, len(stream.time), stream.columns(name)[0, 0]) == pytest.approx((100, 30, value))


def test_sensors_that_take_turns_at_the_rows_are_parted(save):
    rows = "".join(f"{own},{side},{len(side)}\n" for own in TIME for side in ("left", "right"))
    streams = formats.read(save("time [s],sensor,force [N]\n" + rows)).streams
    assert [(own.name, own.values.mean(), round(own.rate_hz)) for own in streams] == [
        ("left", 4, 100),
        ("right", 5, 100),
    ]


def test_streams_in_one_table_are_parted_although_a_marker_is_hidden(save):
    rows = "".join(
        f"{own},1,{'2' * (i % 9 > 0)},\n{own},,,3\n{own + 0.005},,,3\n" for i, own in enumerate(TIME)
    )
    streams = formats.read(save("time [s],a.x [mm],b.x [mm],emg1 [V]\n" + rows)).streams
    assert [(own.values.shape, round(own.rate_hz)) for own in streams] == [((200, 2), 100), ((400, 1), 200)]


def test_stamps_rounded_to_milliseconds_lose_no_samples(save):
    rows = "".join(f"{round(i * 1.25)},1\n" for i in range(801))
    (stream,) = formats.read(save("time [ms],force [N]\n" + rows)).streams
    assert (stream.rate_hz, stream.timing.lost) == (pytest.approx(800), 0)


def test_doubtful_cells_are_named(save):
    with pytest.raises(TeashiError, match="thousands separator"):
        formats.read(save("time [ms]\tforce [N]\n0\t998\n10\t1,002\n20\t1,010\n"))
    rows = "".join(f"{'#DIV/0!' if i == 9 else i}\t1,234.5\n" for i in range(3000))
    recording = formats.read(save("time [ms]\tforce [N]\n" + rows))
    assert (recording.streams[0].values[0, 0], "line 11" in recording.warnings[0]) == (1234.5, True)


def test_day_and_month_are_settled_by_the_column_or_refused():
    assert list(map(str, parse_dates(["01/02/2024", "13/02/2024", "", "令和6年4月1日"]))) == [
        *("2024-02-01", "2024-02-13", "None", "2024-04-01")
    ]
    with pytest.raises(TeashiError, match="day and month"):
        parse_dates(["01/02/2024", "2024-05-06"])


def test_names_are_remembered_only_for_the_same_header(save, monkeypatch, tmp_path, stored):
    monkeypatch.setenv("TEASHI_HOME", str(tmp_path))
    (tmp_path / "tables.json").write_bytes((stored / "tables_v1.json").read_bytes())
    recording = formats.read(save("A,B\n1,2\n3,4\n"))
    assert (recording.streams[0].rate_hz, recording.streams[0].columns("force")[1, 0]) == (50, 4)
    assert "as you named them" in recording.notes[0]
    bare = save("1,2\n3,4\n")
    remembered.remember(preview(bare).key, remembered.Naming(("", "force [N]"), 50))
    assert (preview(bare).suggested.rate_hz, preview(bare).understood) == (50, False)
    with pytest.raises(TeashiError, match="no names"):
        formats.read(bare)


@pytest.fixture
def stored(request):
    return request.path.parent / "stored"


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("cp932", "被験者 甲"),
        ("utf-16", "被験者 甲"),
        ("cp1252", "Sujet d’été"),
        ("cp1251", "Участник номер один"),
    ],
)
def test_a_participant_list(save, tmp_path, encoding, name):
    text = (
        f"Our study\n\nID;Name;Affected_Side;Visit date;Age\n007;{name};L;03.04.2024;71\n007;;;"
        f"13.04.2024;\nP2;;;;\n"
    )
    with Study(tmp_path / "study", create=True) as study:
        study.add_participant("P2", name="kept")
        done = import_participants(study, save(text.encode(encoding)))
        assert [(own.code, own.name, own.affected_side, own.notes) for own in done.added] == [
            ("007", name, "left", "age: 71")
        ]
        assert [visit.date for visit in study.visits(done.added[0])] == ["2024-04-13", "2024-04-03"]
        assert (study.participant("P2").name, "P2" in done.warnings[0]) == ("kept", True)


@pytest.mark.parametrize("last", ["P1,right", "P2,upper", ",left"])
def test_a_list_with_a_bad_row_adds_nobody(save, tmp_path, last):
    with Study(tmp_path / "study", create=True) as study:
        with pytest.raises(TeashiError, match=r"file: lines? .*3"):
            import_participants(study, save(f"code,side\nP1,left\n{last}\n"))
        assert not study.participants()


def test_the_import_command(save, tmp_path, written):
    study = f"--study={tmp_path / 'study'}"
    assert main(["import", str(save("code\nP1\n")), study, "--participants"]) == 0
    assert main(["import", str(save(written["edf"])), study, "--participant=P1", "--date=2024-01-02"]) == 0
    with Study(tmp_path / "study") as opened:
        (entry,) = opened.recordings(opened.visit_on(opened.participant("P1"), "2024-01-02"))
        assert len(opened.load(entry)[0].streams) == 2


def nested(depth):
    return {"inner": nested(depth - 1)} if depth else WAVE


@pytest.mark.parametrize(
    "make",
    [
        lambda: gzip.compress(b"time [s],a\n") + gzip.compress(b"0,0\n" * 2**18) * 200,
        lambda: gzip.compress(b"XDF:") + gzip.compress(bytes(2**20)) * 200,
        lambda: zipped(**{"xl/workbook.xml": bytes(limits.FREE_EXPANSION_BYTES + 1)}),
        lambda: as_bytes(
            savemat, {"a": np.zeros(limits.FREE_EXPANSION_BYTES, np.uint8)}, do_compression=True
        ),
        lambda: as_bytes(savemat, nested(40)),
        lambda: xdf(description="<a>" * 40 + "</a>" * 40),
        lambda: xdf(channels=10**9),
        lambda: as_bytes(np.save, WAVE).replace(b"(200, 1), }" + b" " * 9, b"(200, 1000000000), }"),
        lambda: ",".join(f"c{i}" for i in range(5000)) + "\n" + ("1," * 4999 + "1\n") * 2,
        lambda: "1" * (limits.LONGEST_LINE + 1),
        lambda: "time [ns],a\n0,1\n1,1\n2,1\n",
    ],
    ids=["gz", "xdfz", "xlsx", "mat", "nested mat", "nested xdf", "wide xdf", "npy", "wide", "line", "rate"],
)
def test_input_past_a_limit_is_refused_in_little_memory(save, make):
    import pandas  # noqa: F401
    import pyxdf  # noqa: F401

    path = save(make())
    tracemalloc.start()
    try:
        with pytest.raises(TeashiError, match="limit"):
            formats.read(path)
        assert tracemalloc.get_traced_memory()[1] < 25 << 20
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("ending", ["edf", "c3d", "trc", "sto", "mat", "npy", "xdf"])
@settings(max_examples=25, deadline=None, derandomize=True)
@given(place=st.floats(0, 1), junk=st.binary(max_size=4), cut=st.booleans())
def test_damage_gives_a_clear_error_or_a_sound_recording(written, tmp_path_factory, ending, place, junk, cut):
    content, path = written[ending], tmp_path_factory.getbasetemp() / "damaged"
    at = int(place**2 * len(content))
    path.write_bytes(content[:at] + junk + (b"" if cut else content[at + len(junk) :]))
    with contextlib.suppress(TeashiError):
        assert all((np.diff(own.time) >= 0).all() for own in formats.read(path, rate_hz=100).streams)


@given(
    st.integers(1, 4).flatmap(
        lambda width: st.lists(
            st.lists(
                st.sampled_from(["1", "-20", "345", "1.234", "0.5", "2e-3"]), min_size=width, max_size=width
            ),
            min_size=1,
            max_size=8,
        )
    )
)
def test_the_short_cut_for_bare_numbers_finds_what_the_search_would(rows):
    lines = [",".join(row) for row in rows] + [""]
    assert _bare_layout(lines) == _searched_layout(lines)
