#include "cli/terminal/keyboard.hpp"

#include <termios.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>

#include "support/error.hpp"

namespace spar::cli {
namespace {

constexpr char kControlC = '\x03';

/// While it lives, nothing is echoed, and Ctrl-C ends the line, so that the echo is put back first.
class EchoOff {
 public:
  EchoOff() : is_terminal_(tcgetattr(STDIN_FILENO, &saved_) == 0) {
    termios quiet = saved_;
    quiet.c_lflag &= ~static_cast<tcflag_t>(ECHO | ISIG);
    quiet.c_lflag |= ECHONL;
    quiet.c_cc[VEOL] = kControlC;
    if (is_terminal_) tcsetattr(STDIN_FILENO, TCSAFLUSH, &quiet);
  }
  EchoOff(const EchoOff&) = delete;
  EchoOff& operator=(const EchoOff&) = delete;
  ~EchoOff() {
    if (is_terminal_) tcsetattr(STDIN_FILENO, TCSANOW, &saved_);
  }

 private:
  termios saved_{};
  bool is_terminal_;
};

}  // namespace

std::string ask(const std::string& question) {
  constexpr std::size_t kLongestAnswer = 4096;
  if (isatty(STDIN_FILENO) != 0) std::fputs((question + ": ").c_str(), stderr);
  std::string line;
  char next = 0;
  while (read(STDIN_FILENO, &next, 1) == 1 && next != '\n' && line.size() < kLongestAnswer) {
    line += next;
    if (next == kControlC) break;
  }
  if (line.ends_with('\r')) line.pop_back();
  if (line.empty()) throw InputError("stdin gave no answer to: " + question);
  return line;
}

std::string ask_secretly(const std::string& question) {
  std::string secret;
  {
    const EchoOff echo_off;
    secret = ask(question);
  }
  if (secret.ends_with(kControlC)) std::raise(SIGINT);
  return secret;
}

}  // namespace spar::cli
