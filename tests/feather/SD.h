// The cards are folders. As on a real one, only what was flushed outlasts the power. As in the SD library,
// one block is cached for all files, and it stays dirty until some card takes it, even across begin().
#pragma once
#include <dirent.h>
#include <unistd.h>

#include <string>

#include "Arduino.h"

enum { FILE_READ, FILE_WRITE };

struct Cache {
  static const size_t BLOCK_BYTES = 512;
  std::string dirty, path;
  int writtenFor = 0;  // the card whose file the block belongs to
  int started = 0;     // the card that begin() last started; no other answers
  std::string unsaved;  // on the card, but not yet in the file's length

  bool cardAnswers() const { return world.card() && world.card() == started; }
  std::string onCard(const std::string &name) const { return (started == 1 ? "./" : "../next/") + name; }
  bool flush() {
    if (dirty.empty()) return true;
    if (!cardAnswers()) return false;
    if (writtenFor == started) {
      unsaved += dirty;
    } else {
      fclose(fopen(onCard("OVERWRITTEN_BLOCK").c_str(), "ab"));
    }
    dirty.clear();
    return true;
  }
};
extern Cache cache;

struct File {
  std::string path;
  DIR *folder = nullptr;

  operator bool() const { return !path.empty(); }
  const char *name() const { return path.c_str(); }
  size_t write(const uint8_t *data, size_t size) {
    if (cache.dirty.size() + size > Cache::BLOCK_BYTES && !cache.flush()) return 0;
    cache.dirty.append((const char *)data, size);
    cache.path = path;
    cache.writtenFor = cache.started;
    return size;
  }
  void flush() {  // like the library's, it does not tell of a failure
    if (path != cache.path || !cache.flush() || !cache.cardAnswers() || cache.unsaved.empty()) return;
    FILE *file = fopen(cache.onCard(path).c_str(), "ab");
    fwrite(cache.unsaved.data(), 1, cache.unsaved.size(), file);
    fclose(file);
    cache.unsaved.clear();
    world.elapsedMs += 23;
  }
  void close() {
    flush();
    if (folder) closedir(folder);
    *this = File();
  }
  File openNextFile() {
    File next;
    if (const dirent *entry = readdir(folder)) next.path = entry->d_name;
    return next;
  }
};

// Each of these reads a block, for which the cached one has to make room.
struct Card {
  bool begin(uint8_t selectPin) {
    if (selectPin != 4 || !world.card()) return false;
    cache.started = world.card();
    const bool flushed = cache.flush();
    cache.unsaved.clear();
    return flushed;
  }
  bool exists(const char *path) {
    return cache.flush() && cache.cardAnswers() && access(cache.onCard(path).c_str(), F_OK) == 0;
  }
  File open(const char *path, int mode = FILE_READ) {
    File file;
    if (!cache.flush() || !cache.cardAnswers()) return file;
    file.path = path;
    if (mode == FILE_WRITE) fclose(fopen(cache.onCard(path).c_str(), "ab"));
    if (file.path == "/") file.folder = opendir(cache.onCard("").c_str());
    return file;
  }
};
extern Card SD;
