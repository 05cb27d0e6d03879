// One power-on of the ring logger. Arguments, in ms: its length, the clock at its start, USB from and until,
// and card out from and until. The first card is the working folder, and the one put in later is ../next.
// Prints how long the red light was on to standard error.
#include "ring_logger.ino"

World world;
Usb usb, *USB = &usb;
SerialPort Serial;
Card SD;
Cache cache;

int main(int, char **arguments) {
  auto given = [&](int index) { return (uint32_t)strtoul(arguments[index], nullptr, 10); };
  world = {given(2), 0, given(3), given(4), given(5), given(6), 0};
  for (setup(); world.elapsedMs < given(1); world.elapsedMs++) {
    if (world.onUsb()) usb.DEVICE.FNUM.bit.FNUM = (uint16_t)(world.elapsedMs % 2048);
    loop();
  }
  fprintf(stderr, "%u", world.redMs);
}
