"""Every accuracy and speed figure of the manual, with the peers: python -m benchmarks [NAME...]

Each benchmark runs in a process of its own, one after the other. docs/benchmarks.md says what they need.
"""

import argparse
import subprocess
import sys
from pathlib import Path

_USUAL = (
    "gait_accuracy",
    "gait_accuracy patent",
    "gait_patients",
    "gait_faults",
    "gait_speed",
    "gait_command",
    "channel_faults",
    "hand_accuracy",
    "hand_variants",
    "hand_speed",
    "hand_memory",
    "hand_latency",
    "peer_accuracy",
    "reading_speed",
    "serial_speed",
    "emg_accuracy --faults",
    "emg_speed",
    "ring_accuracy",
    "ring_speed",
    "mounting_accuracy",
    "thumb_accuracy",
    "large_study",
    "window_start",
)
_LONG = (
    *(f"emg_accuracy --decoder {name}" for name in ("slrm", "ann", "dcnn")),
    "kills",
    "long_recording",
    "fuzz",
)


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help="only those whose names begin so")
    parser.add_argument("--long", action="store_true", help="also those that take hours")
    parser.add_argument("--libemg", metavar="PYTHON", help="of an environment with LibEMG")
    options = parser.parse_args()
    chosen = [own for own in _USUAL + _LONG * options.long if own.startswith(tuple(options.names or [""]))]
    if not chosen:
        parser.error(f"choose from {', '.join(_USUAL)}")
    failed = []
    for own in chosen:
        name, *arguments = own.split()
        if name == "emg_speed" and options.libemg:
            arguments += ["--libemg", options.libemg]
        print(f"\n== {own}", flush=True)
        command = [sys.executable, "-m", f"benchmarks.{name}", *arguments]
        if subprocess.run(command, cwd=Path(__file__).parents[1], check=False).returncode:
            failed.append(own)
    if failed:
        print(f"\nFailed: {', '.join(failed)}", file=sys.stderr)
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main())
