#include "cli/terminal/keyboard.hpp"

#include <poll.h>
#include <unistd.h>

#include <optional>

#include "support/error.hpp"

namespace spar::cli {
namespace {

/// Nothing at the end of input, or if none comes in time. A negative time never ends.
std::optional<char> next_byte(int milliseconds) {
  pollfd input{STDIN_FILENO, POLLIN, 0};
  char byte = 0;
  if (poll(&input, 1, milliseconds) != 1 || read(STDIN_FILENO, &byte, 1) != 1) return std::nullopt;
  return byte;
}

/// An arrow sends ESC [ or ESC O, perhaps numbers, and a letter. The Escape key sends ESC alone.
Key key_after_escape() {
  constexpr int kPatienceMs = 50;
  if (!next_byte(kPatienceMs)) return Key::kQuit;
  char last = 0;
  while (last < '@') last = next_byte(kPatienceMs).value_or('~');
  if (last == 'B' || last == 'C') return Key::kForward;
  return last == 'A' || last == 'D' ? Key::kBack : Key::kOther;
}

}  // namespace

bool Keyboard::is_present() { return tcgetpgrp(STDIN_FILENO) == getpgrp(); }

Keyboard::Keyboard() {
  checked(tcgetattr(STDIN_FILENO, &saved_), "read the terminal's settings");
  termios raw = saved_;
  // Ctrl-C becomes a key too, so that the settings are put back before leaving.
  raw.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO | ISIG);
  raw.c_cc[VMIN] = 1;
  raw.c_cc[VTIME] = 0;
  checked(tcsetattr(STDIN_FILENO, TCSANOW, &raw), "set the terminal");
}

Keyboard::~Keyboard() { tcsetattr(STDIN_FILENO, TCSANOW, &saved_); }

Key Keyboard::next() {
  switch (next_byte(-1).value_or('q')) {
    case ' ':
    case '\n':
    case 'n':
      return Key::kForward;
    case 'b':
    case '\x7f':
      return Key::kBack;
    case 'a':
      return Key::kAll;
    case 'q':
    case '\x04':
      return Key::kQuit;
    case '\x03':
      return Key::kInterrupt;
    case '\x1b':
      return key_after_escape();
    default:
      return Key::kOther;
  }
}

}  // namespace spar::cli
