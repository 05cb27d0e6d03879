"""Each maker's files: the shared samples, and layouts that its other programs and versions write."""

import math
import struct

import numpy as np
import pytest

from teashi.core import formats

G, DEGREE = 9.80665, math.pi / 180


@pytest.fixture
def load(tmp_path):
    def load(content, name="export.csv", **options):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return formats.read(tmp_path / name, **options)

    return load


def lines(make, count=60):
    return "".join(make(i) + "\n" for i in range(count))


@pytest.mark.parametrize(
    ("pattern", "kind", "streams"),
    [
        ("actigraph/ActiGraph61.csv", "ActiGraph", [(0.2, 990, 9)]),
        ("actigraph/actigraph_t*", "ActiGraph", [(40, 4989, 3)]),
        ("apdm/*", "APDM", [(128, 1024, 60)]),
        ("axivity/*", "Axivity CWA", [(98.86, 17400, 3)]),
        ("c3d/*", "C3D", [(100, 675, 66), (1000, 6750, 44)]),
        ("delsys/*", "Delsys", [(1259.26, 2519, 2), (148.15, 297, 12)]),
        ("edf/*typing*", "EDF", [(2000, 1000, 32)]),
        ("mbientlab/*Gyro*", "MbientLab MetaWear", [(25, 414, 3)]),
        ("movella_dot/femur.csv", "Movella DOT", [(60, 2658, 9)]),
        ("movella_dot/LFemur*", "Movella DOT", [(60, 195, 7)]),
        ("openbci/*", "OpenBCI", [(250, 11422, 11)]),
        ("opensense/*", "OpenSim", [(100, 401, 32)]),
        ("phyphox/*", "phyphox", [(100.01, 3017, 4)]),
        ("shimmer/*", "Shimmer", [(504.1, 1482, 1)]),
        ("trc/walk*", "TRC", [(60, 73, 123)]),
        ("trc/dataWith*", "TRC", [(250, 464, 120)]),
        ("witmotion/*", "WitMotion", [(20, 2197, 9)]),
        ("xdf/*", "XDF", [(10, 9, 3), (10, 9, 1)]),
        ("xsens/MT_0*", "Xsens", [(100, 2432, 12)]),
    ],
)
def test_samples_are_told_by_content(shared, tmp_path, pattern, kind, streams):
    (source,) = (shared / "formats").glob(pattern)
    (tmp_path / "nameless").write_bytes(source.read_bytes())
    found = formats.describe(tmp_path / "nameless")
    assert found["format"] == kind
    assert [(own["rate_hz"], own["samples"], len(own["channels"])) for own in found["streams"]] == [
        (pytest.approx(rate, rel=1e-3), samples, channels) for rate, samples, channels in streams
    ]


@pytest.mark.parametrize("pattern", ["axivity/*", "witmotion/*", "actigraph/*stamped*", "movella_dot/f*"])
def test_samples_show_gravity(shared, pattern):
    stream = formats.read(*(shared / "formats").glob(pattern)).streams[0]
    assert np.median(np.linalg.norm(stream.columns("acc_x", "acc_y", "acc_z"), axis=1)) == pytest.approx(
        G, rel=0.1
    )


def test_a_device_that_splits_its_sensors_is_put_together_by_its_clock(shared):
    acc, gyr = sorted((shared / "formats/mbientlab").iterdir())
    (recording,) = formats.read_by_device([acc, gyr])
    (stream,) = recording.streams
    assert np.isnan(stream.columns("acc_y")[:2]).all()  # the accelerometer starts 80 ms later
    assert stream.columns("acc_y", "gyr_x")[2, 0] == pytest.approx(0.964 * G)
    three = [shared / f"formats/xio/{name}.csv" for name in ("Inertial", "Quaternion", "Magnetometer")]
    assert [len(own.time) for own in formats.read(three).streams] == [500, 500, 198]


def test_two_feet_with_clocks_of_their_own_are_not_paired(tmp_path):
    text = "time,acc_x [g]\n" + lines(lambda i: f"2024-05-06 10:00:{i / 10:06.3f},1")
    for side in ("left", "right"):
        (tmp_path / f"{side}.csv").write_text(text)
    left, right = formats.read_by_device([tmp_path / "left.csv", tmp_path / "right.csv"])
    assert left.clock[0] != right.clock[0]
    assert "may differ" in formats.read([tmp_path / "left.csv", tmp_path / "right.csv"]).warnings[-1]


def test_dot_increments_become_rates_across_the_wrap_of_its_clock(load):
    half = math.radians(90) / 60 / 2
    rows = lines(
        lambda i: (
            f"{i}, {(2**32 - 300_000 + 16_667 * i) % 2**32}, {math.cos(half)}, 0, 0, "
            f"{math.sin(half)}, 0, 0, {G / 60}, "
        )
    )
    (stream,) = load("PacketCounter,SampleTimeFine,dq_W,dq_X,dq_Y,dq_Z,dv[1],dv[2],dv[3],\n" + rows).streams
    assert stream.duration_s == pytest.approx(59 / 60, rel=1e-3)
    assert stream.columns("acc_z", "gyr_z")[30] == pytest.approx([G, math.pi / 2], rel=1e-3)


def test_shimmer_takes_the_wide_range_accelerometer_and_keeps_raw_counts_apart(load):
    names = [
        "TimestampSync_FormattedUnix_CAL",
        "Accel_LN_X_CAL",
        "Accel_WR_X_CAL",
        "Accel_WR_X_UNCAL",
        "Gyro_X_CAL",
        "EMG_CH1_24BIT_CAL",
    ]
    head = '"sep=,"\n' + "".join(f"Shimmer_9F_{name}," for name in names) + "\n"
    head += "yyyy/mm/dd hh:mm:ss.000,m/(s^2),m/(s^2),no_units,deg/s,mV,\n"
    (stream,) = load(
        head + lines(lambda i: f"2021/03/04 09:15:{i * 0.02:06.3f},1.5,2.5,2000,90.0,0.5,")
    ).streams
    assert stream.rate_hz == pytest.approx(50)
    assert stream.columns("acc_x", "gyr_x", "emg1", "accel_wr_x_raw")[0] == pytest.approx(
        [2.5, math.pi / 2, 5e-4, 2000]
    )


def test_shimmer_capture_has_four_rows_of_header(load):
    head = "Shimmer,Shimmer,Shimmer,Shimmer\nTimestamp,Timestamp,Gyroscope X,Gyroscope X\n"
    head += "RAW,CAL,RAW,CAL\nno units,mSecs,no units,deg/sec*\n"
    (stream,) = load(head + lines(lambda i: f"{640 * i},{19.53125 * i},5895,90")).streams
    assert (stream.rate_hz, stream.columns("gyr_x")[0, 0]) == pytest.approx((51.2, math.pi / 2))


@pytest.mark.parametrize("timed", [True, False])
def test_trigno_discover_has_a_stream_for_each_rate(load, timed):
    def row(*cells):
        return ", ".join(cells if timed else cells[1::2])

    head = (
        "Application:, Trigno Discover (2.1.0.7)\nDate/Time:, 3/4/2024 1:02:03 PM\nCollection "
        "Length (seconds):, 0.06\n"
    )
    head += "Biceps (123), , , \nsensor mode: 65, , , \n"
    head += row("EMG 1 Time Series (s)", "EMG 1 (mV)", "ACC X Time Series (s)", "ACC X (G)") + "\n"
    head += row("", "1000 Hz", "", "250 Hz") + "\n" + row("", "0.001 s", "", "0.004 s") + "\n"
    rows = lines(lambda i: row(f"{i / 1000}", f"{i}.5", *((f"{i / 250}", "1.0") if i < 15 else ("", ""))))
    emg, imu = load(head + rows).streams
    assert (len(emg.time), emg.rate_hz, emg.columns("Biceps (123).emg1")[2, 0]) == pytest.approx(
        (60, 1000, 2.5e-3)
    )
    assert (len(imu.time), imu.rate_hz, imu.values[0, 0]) == pytest.approx((15, 250, G))


def test_emgworks_without_labels_ends_a_slow_channel_at_its_zeros(load):
    rows = lines(
        lambda i: f"{i / 1000};0.001;{i / 100 if i < 6 else 0};{1 if i < 6 else 0}".replace(".", ",")
    )
    recording = load('X[s];"Sensor 1: EMG 1";X[s];"Sensor 1: Acc X 1"\n' + rows)
    assert [len(own.time) for own in recording.streams] == [60, 6]
    assert "no units" in recording.notes[0]


@pytest.mark.parametrize("step", [1, 2])
def test_openbci_with_named_columns_counts_lost_packets(load, step):
    head = "%OpenBCI Raw EXG Data\n%Number of channels = 2\n%Sample Rate = 125 Hz\n"
    head += (
        "Sample Index, EXG Channel 0, EXG Channel 1, Other, Other, Timestamp, Marker Channel, "
        "Timestamp (Formatted)\n"
    )
    rows = "".join(
        (
            f"{step * i % 256}.0, 12.5, -3.0, 192.0, 0.0, {1.7e9 + i // 10 * 0.08:.6f}, "
            f"{7 * (i == 50)}.0, 2023-11-14 22:13:20.000\n"
        )
        for i in range(400)
        if i != 300
    )
    recording = load(head + rows)
    (stream,) = recording.streams
    assert (stream.rate_hz, stream.timing.lost, *stream.values[0]) == pytest.approx((125, 1, 12.5e-6, -3e-6))
    assert [(own.time_s, own.label) for own in recording.events] == [(pytest.approx(0.4), "7")]


def test_an_old_ganglion_file_may_have_decimal_commas(load):
    head = "%OpenBCI Raw EEG Data\n%\n%Sample Rate = 200.0 Hz\n%Other Columns = EEG data in microvolts\n"
    (stream,) = load(head + lines(lambda i: f"{i}, -1,50, 2,00, 3,00, 4,25")).streams
    assert (stream.rate_hz, *stream.values[0]) == pytest.approx((200, -1.5e-6, 2e-6, 3e-6, 4.25e-6))


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("", lambda i: "0.25,-1,0"),
        ("Axis1,Axis2,Axis3\n", lambda i: "-1,0.25,0"),
        ("Accelerometer X,Accelerometer Y,Accelerometer Z\n", lambda i: '"0,25","-1,000","0,000"'),
        (
            "Timestamp,Accelerometer X,Accelerometer Y,Accelerometer Z\n",
            lambda i: "02.03.2020 10:00,0.25,-1,0",
        ),
        (
            "Timestamp,Accelerometer X,Accelerometer Y,Accelerometer Z\n",
            lambda i: (
                f"{'01.03.2020 23:59:59' if i < 30 else '02.03.2020 00:00:00'}"
                f".{round(i % 30 / 0.03):03},0.25,-1,0"
            ),
        ),
    ],
    ids=["bare", "axes", "commas", "after excel", "midnight"],
)
def test_actigraph_raw_exports(load, header, row):
    head = (
        "------------ Data File Created By ActiGraph GT3X+ ActiLife v6.1 date format "
        "dd.MM.yyyy at 30 Hz ---\n"
    )
    head += "Start Time 23:59:59\nStart Date 01.03.2020\nEpoch Period (hh:mm:ss) 00:00:00\nMode = 12\n-----\n"
    (stream,) = load(head + header + lines(row)).streams
    assert (stream.rate_hz, len(stream.time), *stream.columns("acc_x", "acc_y")[0]) == pytest.approx(
        (30, 60, G / 4, -G)
    )


def test_apdm_format_7(load):
    head = (
        "Format=7,I1,,,Lumbar,,,,,,,,,,\nTime,Accelerometer,,,Gyroscope,,,Magnetometer,,,"
        "Barometer,Orientation,,,\n"
    )
    head += ",X,Y,Z,X,Y,Z,X,Y,Z,,S,X,Y,Z\n"
    (stream,) = load(
        head + lines(lambda i: f"{1_550_000_000_000_000 + 7812 * i},0,0,9.8,0.5,0,0,20,0,0,100,1,0,0,0")
    ).streams
    assert stream.rate_hz == pytest.approx(128, rel=1e-3)
    assert stream.columns("Lumbar.acc_z", "Lumbar.gyr_x", "Lumbar.quat_w")[0] == pytest.approx([9.8, 0.5, 1])


def test_noraxon_keeps_markers_and_not_the_name(load):
    head = '"type";"begin_time";"frequency";"count";"last_name"\n"record";"0,00000";"2000";"600";"Secret"\n\n'
    head += '"time";"Activity";"Marker";"BICEPS BR. LT (uV)";"Foot Accel Sensor X LT (mG)"\n'
    rows = lines(lambda i: f"{i / 2000:.5f};;{'lift' * (i == 500)};-9.5;1000".replace(".", ","), 600)
    recording = load(head + rows)
    assert recording.streams[0].columns("BICEPS BR LT", "left foot.acc_x")[0] == pytest.approx([-9.5e-6, G])
    assert [(own.time_s, own.label) for own in recording.events] == [(0.25, "lift")]
    assert "Secret" not in repr(recording)


@pytest.mark.parametrize(
    "head",
    [
        (
            "type,name,time_units,begin_time,frequency,count,units\nsignal,EMG 1,s,0.0,1000,60,"
            "uV\n\ntime,value\n"
        ),
        'Name,trial\nFrequency,1000\nCreated with,Noraxon MR 3.8\n\n"Time,s","EMG 1,uV"\n',
    ],
)
def test_noraxon_single_signals_and_older_headers(load, head):
    (stream,) = load(head + lines(lambda i: f"{i / 1000},12.5")).streams
    assert (stream.rate_hz, stream.columns("EMG 1")[0, 0]) == pytest.approx((1000, 12.5e-6))


def test_witmotion_text_parts_its_sensors_and_evens_its_bursts(load):
    head = "time\tDeviceName\tAccX(g)\tAsX(°/s)\tAngleX(°)\tVersion()\n"
    rows = lines(
        lambda i: (
            f"2024-3-9 7:4:{i // 8 * 80 // 1000}:{i // 8 * 80 % 1000}\tWT{i % 2}\t{i % 2}\t90\t0\t1.2.3"
        ),
        400,
    )
    one, other = load(head + rows).streams
    assert (one.name, len(one.time), one.rate_hz, one.timing.repeated) == ("WT0", 200, pytest.approx(50), 0)
    assert other.columns("acc_x", "gyr_x")[0] == pytest.approx([G, math.pi / 2])


def test_witmotion_serial_packets_survive_a_bad_checksum(load):
    def packet(kind, body):
        return bytes([0x55, kind, *body, (0x55 + kind + sum(body)) % 256])

    content = bytearray()
    for i in range(50):
        content += packet(0x50, struct.pack("<6BH", 24, 3, 9, 7, 4, 1, 10 * i))
        content += packet(0x51, struct.pack("<4h", 0, 0, 2048, 0)) + packet(
            0x52, struct.pack("<4h", -16384, 0, 0, 0)
        )
    content[33 * 20 + 15] ^= 1
    recording = load(bytes(content), "LOG.TXT")
    assert recording.streams[0].rate_hz == pytest.approx(100)
    assert recording.streams[0].columns("acc_z", "gyr_x")[0] == pytest.approx([G, -1000 * DEGREE])
    assert np.isnan(recording.streams[0].columns("acc_z")[20, 0])
    assert "skipped: 11" in recording.warnings[0]


def test_an_ax6_has_its_gyroscope_first_and_a_damaged_block_leaves_a_gap(load):
    def block(number):
        second, fraction = divmod(0.4 * number + 0.005, 1)
        stamp = 24 << 26 | 3 << 22 | 9 << 17 | int(second)
        fields = (
            0x8000 | round(fraction * 32768),
            0,
            number,
            stamp,
            4 << 13 | 2 << 10,
            0,
            0,
            0,
            0x4A,
            0x62,
            -int(100 * fraction),
            40,
        )
        body = (
            b"AX\xfc\x01"
            + struct.pack("<HIIIHHBBBBhH", *fields)
            + struct.pack("<6h", 16384, 0, 0, 0, 0, 4096) * 40
        )
        return body + struct.pack("<H", (number == 5) - sum(struct.unpack("<255H", body)) & 0xFFFF)

    recording = load(b"MD\xfc\x03".ljust(1024, b" ") + b"".join(map(block, range(10))))
    (stream,) = recording.streams
    assert (stream.rate_hz, len(stream.time), stream.duration_s) == pytest.approx((100, 360, 3.99), rel=1e-3)
    assert stream.columns("acc_z", "gyr_x")[0] == pytest.approx([G, 1000 * DEGREE])
    assert "Damaged blocks were skipped: 1" in recording.warnings[0]


@pytest.mark.parametrize(("size", "name"), [(9.8, "acc_z"), (0.1, "freeacc_z")])
def test_a_phone_export_without_gravity_is_not_taken_for_an_accelerometer(load, size, name):
    head = '"Time (s)";"X (m/s^2)";"Y (m/s^2)";"Z (m/s^2)"\n'
    (stream,) = load(head + lines(lambda i: f"{i / 100:E};0;0;{size:E}".replace(".", ","))).streams
    assert stream.columns(name)[0, 0] == size
