// Teashi's ring logger, for the Adafruit Feather M0 Adalogger. Wiring: docs/ring-logger.md.
// It has been compiled and run on a computer against stand-in headers, but never on a board.
//
// Away from a computer it writes the card: milliseconds, acceleration x, y, z and ring, in counts.
// Plugged into one, it leaves the card alone and prints the same rows under a header.

#include <Arduino.h>
#include <SD.h>
#include <SPI.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// "LEFT" or "RIGHT" tells Teashi the hand. At most five capital letters.
#ifndef FILE_PREFIX
#define FILE_PREFIX "RING"
#endif

// 2 adds the gesture study's second infrared sensor, as a sixth column.
#ifndef INFRARED_SENSORS
#define INFRARED_SENSORS 1
#endif

static_assert(INFRARED_SENSORS == 1 || INFRARED_SENSORS == 2, "INFRARED_SENSORS must be 1 or 2");
static_assert(sizeof FILE_PREFIX <= 6, "FILE_PREFIX must leave three of a name's eight letters for digits");

const uint8_t INPUT_PINS[] = {A2, A3, A4, A0, A1};  // x, y, z, ring, second infrared sensor
const uint8_t CARD_SELECT_PIN = 4;
const uint8_t GREEN_LED_PIN = 8;
const uint8_t RED_LED_PIN = 13;

const uint32_t SAMPLE_EVERY_MS = 10;
const uint32_t HEADER_EVERY_MS = 2000;
const uint32_t SAVE_EVERY_MS = 2000;  // what switching off can lose
const uint32_t RETRY_CARD_EVERY_MS = 5000;
const uint32_t COMPUTER_GONE_AFTER_MS = 1500;  // also the time that it has to notice us after power-on

#if INFRARED_SENSORS == 2
const char HEADER[] = "time [ms],acc_x [counts],acc_y [counts],acc_z [counts],ring [counts],ring2 [counts]\n";
#else
const char HEADER[] = "time [ms],acc_x [counts],acc_y [counts],acc_z [counts],ring [counts]\n";
#endif

// Times are only ever subtracted, so they survive the wrap of millis() after 49 days.
uint32_t sampledAt, headedAt, savedAt, cardTriedAt, computerSeenAt;
uint16_t usbFrame;
bool portWasOpen, cardMissing;
// After a failed write the SD library keeps the block in its cache, and would write it into the next card,
// over whatever lies there. Only a restart empties that cache, so until then no card is touched.
bool halted;
char fileName[13];
File logFile;

// A computer numbers a USB frame every millisecond. A charger does not, so logging goes on while charging.
bool computerIsThere(uint32_t now) {
  const uint16_t frame = USB->DEVICE.FNUM.bit.FNUM;
  if (frame != usbFrame) {
    usbFrame = frame;
    computerSeenAt = now;
  } else if (now - computerSeenAt > COMPUTER_GONE_AFTER_MS) {
    computerSeenAt = now - COMPUTER_GONE_AFTER_MS - 1;
    return false;
  }
  return true;
}

size_t sampleInto(char *line, size_t size, uint32_t now) {
  size_t length = (size_t)snprintf(line, size, "%lu", (unsigned long)now);
  for (int input = 0; input < 3 + INFRARED_SENSORS; input++) {
    analogRead(INPUT_PINS[input]);  // the converter still holds some charge from the pin before
    length += (size_t)snprintf(line + length, size - length, ",%d", analogRead(INPUT_PINS[input]));
  }
  line[length++] = '\n';
  return length;
}

void stream(const char *line, size_t length, uint32_t now) {
  const bool portIsOpen = Serial.dtr();  // "if (Serial)" would wait for a whole sample
  if (portIsOpen && (!portWasOpen || now - headedAt >= HEADER_EVERY_MS)) {
    Serial.write((const uint8_t *)HEADER, sizeof HEADER - 1);
    headedAt = now;
  }
  if (portIsOpen) Serial.write((const uint8_t *)line, length);
  portWasOpen = portIsOpen;
}

// One above the highest on the card, so that names stay in order after some were deleted.
bool nameNewFile() {
  const size_t prefixLength = sizeof FILE_PREFIX - 1;
  unsigned long number = 1;
  File root = SD.open("/");
  if (!root) return false;
  for (File entry = root.openNextFile(); entry; entry = root.openNextFile()) {
    if (strncmp(entry.name(), FILE_PREFIX, prefixLength) == 0) {
      const unsigned long taken = strtoul(entry.name() + prefixLength, NULL, 10);
      if (taken >= number) number = taken + 1;
    }
    entry.close();
  }
  root.close();
  char name[32];
  if (snprintf(name, sizeof name, "%s%0*lu.CSV", FILE_PREFIX, (int)(8 - prefixLength), number) != 12) return false;
  memcpy(fileName, name, sizeof fileName);
  return true;
}

// After a time on USB the clock has run on, so the same file goes on too, with a gap.
bool openFile() {
  const bool isNew = !fileName[0] || !SD.exists(fileName);
  if (isNew && !nameNewFile()) return false;
  logFile = SD.open(fileName, FILE_WRITE);
  if (!logFile) return false;
  if (!isNew || INFRARED_SENSORS == 1) return true;
  // Six bare columns would not say what they are.
  return logFile.write((const uint8_t *)HEADER, sizeof HEADER - 1) == sizeof HEADER - 1;
}

// close() does not tell of a failure, but a block that it could not write makes the next look-up fail.
void closeFile() {
  if (halted || !logFile) return;
  logFile.close();
  halted = !SD.exists(fileName);
}

void store(const char *line, size_t length, uint32_t now) {
  if (halted) return;
  if (!logFile) {
    if (cardMissing && now - cardTriedAt < RETRY_CARD_EVERY_MS) return;
    cardMissing = !SD.begin(CARD_SELECT_PIN);
    halted = !cardMissing && !openFile();
    cardTriedAt = savedAt = millis();
    return;  // opening is slow, and this sample would stand alone before a gap
  }
  if (logFile.write((const uint8_t *)line, length) != length) {
    halted = true;
  } else if (now - savedAt >= SAVE_EVERY_MS) {
    logFile.flush();
    savedAt = now;
  }
}

void setup() {
  pinMode(GREEN_LED_PIN, OUTPUT);
  pinMode(RED_LED_PIN, OUTPUT);
  analogReadResolution(10);
  Serial.begin(115200);
  usbFrame = USB->DEVICE.FNUM.bit.FNUM;
  sampledAt = computerSeenAt = millis();
}

void loop() {
  const uint32_t now = millis();
  if (now - sampledAt < SAMPLE_EVERY_MS) return;
  // Samples that a slow card made us miss are not made up for: each row has its true time.
  sampledAt = now - (now - sampledAt) % SAMPLE_EVERY_MS;

  char line[48];
  const size_t length = sampleInto(line, sizeof line, now);
  const bool onUsb = computerIsThere(now);
  if (onUsb) {
    closeFile();
    stream(line, length, now);
  } else {
    portWasOpen = false;
    store(line, length, now);
  }
  digitalWrite(GREEN_LED_PIN, !halted && logFile && now - savedAt < 3 * SAMPLE_EVERY_MS ? HIGH : LOW);
  digitalWrite(RED_LED_PIN, !onUsb && (cardMissing || halted) ? HIGH : LOW);
}
