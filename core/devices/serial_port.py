"""A board on a serial port, which prints text or sends binary frames."""

import errno
import time
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from serial.tools import list_ports

from ..errors import TeashiError
from ..messages import Message, about
from .device import Chunk, Device
from .serial_binary import SerialBinary
from .serial_reading import ReadingPort
from .serial_text import SerialText

DEFAULT_BAUD = 115_200
_PATIENCE_S = 3.0  # opening the port resets an Arduino, which then takes two seconds to start
_TICK_S = 0.01


class Port(NamedTuple):
    path: str
    description: str


def serial_ports() -> list[Port]:
    """USB ports first."""
    found = sorted(list_ports.comports(), key=lambda port: (port.vid is None, port.device))
    return [Port(port.device, "" if port.description == "n/a" else port.description) for port in found]


@dataclass(frozen=True)
class Profile:
    """A board's settings, under a name."""

    name: str
    port: str
    baud: int = DEFAULT_BAUD
    columns: str = ""

    def device(self, name: str = "") -> "SerialDevice":
        return SerialDevice(self.port, baud=self.baud, columns=self.columns, name=name or self.name)


class SerialDevice(Device):
    """``columns``, such as ``"time [ms],acc_x [g]"``, serves a board that prints text with no header."""

    def __init__(
        self, port: str, *, baud: int = DEFAULT_BAUD, columns: str = "", name: str = "board"
    ) -> None:
        if not 50 <= baud <= 50_000_000:
            raise TeashiError(Message("{baud} is no baud rate. Use the board's, such as 115200.", baud=baud))
        self.name, self.description = name, port
        self._path, self._baud, self._columns = port, baud, columns
        self._text = SerialText(columns)
        self._binary = SerialBinary()
        self._garbled_as_text = 0
        self._port: ReadingPort | None = None
        self._usb_identity: tuple[str, str | None] | None = None
        self._opened = 0.0
        self._delivered = False

    def profile(self, name: str) -> "Profile":
        return Profile(name, self._path, self._baud, self._columns)

    def open(self) -> None:
        ports = {port.device: port for port in list_ports.comports() if port.serial_number}
        # A board that is plugged in again may come back under another name.
        same = [p.device for p in ports.values() if (p.serial_number, p.interface) == self._usb_identity]
        if len(same) == 1:
            self._path = self.description = same[0]
        try:
            self._port = ReadingPort(self._path, self._baud, timeout=0.05, exclusive=True)
        except Exception as error:  # termios.error derives from nothing narrower
            raise TeashiError(about(self._path, _explain(error))) from error
        if hasattr(self._port, "set_buffer_size"):  # Windows holds only 4096 bytes unless told
            self._port.set_buffer_size(rx_size=1 << 20)
        if own := ports.get(self._path):
            self._usb_identity = own.serial_number or "", own.interface
        self._text.reconnect()
        self._binary.reconnect()
        self._garbled_as_text, self._numbers_samples = self._text.garbled, False
        self._opened, self._delivered = time.perf_counter(), False

    def read(self) -> list[Chunk]:
        assert self._port is not None
        binary = self._binary.recognised
        try:
            data = self._port.read_gathered() if binary else self._port.read_waiting()
        except Exception as error:
            raise OSError(str(error)) from error
        if len(data) < 256 and not binary:
            time.sleep(_TICK_S)  # lets lines gather, which is far cheaper than waking for each
        chunks = self._decode(data)
        self._delivered |= bool(chunks)
        self.garbled, self.problem = self._text.garbled + self._binary.garbled, self._diagnose()
        return chunks

    def close(self) -> None:
        if self._port is not None:
            with suppress(Exception):  # an unplugged port fails in any way it likes
                self._port.close()
            self._port = None

    def _decode(self, data: bytes) -> list[Chunk]:
        """Bytes are taken for text until the first sound frame, which text cannot pass for."""
        chunks = self._binary.feed(data)
        if not self._binary.recognised:
            return self._text.feed(data)
        if not self._numbers_samples:
            # So far it was a greeting, or the end of a frame that began before the port opened.
            self._text = SerialText(self._columns)
            self._text.garbled, self._numbers_samples = self._garbled_as_text, True
        self._missing_numbers = self._binary.lost
        return chunks

    def _diagnose(self) -> str | None:
        text, binary = self._text, self._binary
        columns = binary.columns if binary.recognised else text.columns
        if binary.problem:
            return binary.problem
        if binary.undescribed and time.perf_counter() - self._opened > _PATIENCE_S:
            return Message("Samples arrive, but the board has not yet described its channels.")
        if self._delivered and columns and columns.unconverted:
            return Message(
                "No usable unit for {names}, so bare numbers are kept. Add units, as in acc_x [g].",
                names=", ".join(columns.unconverted),
            )
        if self._delivered or time.perf_counter() - self._opened < _PATIENCE_S / 3:
            return None
        if text.unnamed:
            return Message(
                "Rows of {count} numbers arrive, but no header. Name the columns in the device's settings, "
                "or with --columns.",
                count=len(text.unnamed[-1]),
            )
        if self.garbled > 3:
            return Message("What arrives cannot be read. Check the baud rate and the number of columns.")
        return None


def _explain(error: Exception) -> Message:
    code = getattr(error, "errno", None)
    if code == errno.ENOENT or "FileNotFoundError" in str(error):
        return Message("there is no such port. Plug the board in, and check the port's name.")
    if code in (errno.EAGAIN, errno.EBUSY) or "PermissionError" in str(error):
        return Message("another program is using this port. Close it there first.")
    if code == errno.EACCES:
        return Message("access is denied. On Linux, add your user to the group dialout and log in again.")
    return Message(
        "this cannot be opened as a serial port ({reason}). Check its name and baud rate.", reason=str(error)
    )
