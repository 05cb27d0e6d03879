// As much of a Feather M0 as the ring logger uses. Time is simulated; the serial port is standard output.
#pragma once
#include <stdint.h>
#include <stdio.h>

enum { LOW = 0, HIGH = 1, OUTPUT = 1, A0 = 14, A1, A2, A3, A4 };

struct World {
  uint32_t bootMs, elapsedMs, usbFromMs, usbUntilMs, cardOutFromMs, cardOutUntilMs, redMs;
  bool onUsb() const { return usbFromMs <= elapsedMs && elapsedMs < usbUntilMs; }
  // 1 for the first card, 0 for none, 2 for the one that takes its place.
  int card() const { return elapsedMs < cardOutFromMs || !cardOutUntilMs ? 1 : elapsedMs < cardOutUntilMs ? 0 : 2; }
};
extern World world;

struct Usb {
  struct { struct { struct { uint16_t FNUM; } bit; } FNUM; } DEVICE;
};
extern Usb *USB;

struct SerialPort {
  void begin(unsigned long) {}
  bool dtr() { return world.onUsb(); }
  size_t write(const uint8_t *data, size_t size) { return fwrite(data, 1, size, stdout); }
};
extern SerialPort Serial;

inline uint32_t millis() { return world.bootMs + world.elapsedMs; }
inline void pinMode(int, int) {}
inline void analogReadResolution(int) {}
inline void digitalWrite(int pin, int level) { world.redMs += pin == 13 && level == HIGH ? 10 : 0; }

// The logger lies flat, and the finger bends and straightens once a second.
inline int analogRead(int pin) {
  const int phase = (int)(world.elapsedMs % 1000), bend = (phase < 500 ? phase : 1000 - phase) / 2;
  const int ripple = (int)(world.elapsedMs / 10 % 3);
  const int readings[] = {62 + bend, 900 - bend, 500 + ripple, 520 + ripple, 715 + ripple};
  return readings[pin - A0];
}
