#pragma once

#include <termios.h>
#include <string>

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

/// The next line of stdin. A terminal is asked the question first. InputError if there is no line.
std::string ask(const std::string& question);

/// The same, and a terminal does not show what is typed.
std::string ask_secretly(const std::string& question);

}  // namespace spar::cli
