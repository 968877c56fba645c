#pragma once

#include <termios.h>

namespace spar::cli {

enum class Key { kForward, kBack, kAll, kQuit, kInterrupt, kOther };

/// While it lives, the terminal on stdin gives keys as they are pressed, and does not echo them.
class Keyboard {
 public:
  /// Whether stdin is a terminal that this process has in front.
  static bool is_present();

  Keyboard();
  Keyboard(const Keyboard&) = delete;
  Keyboard& operator=(const Keyboard&) = delete;
  ~Keyboard();

  static Key next();

 private:
  termios saved_{};
};

}  // namespace spar::cli
