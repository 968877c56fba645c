#pragma once

#include <functional>
#include <stop_token>
#include <thread>

#include "support/fs/fd.hpp"
#include "support/text.hpp"

// They connect a program with spar's own streams, without giving it the user's terminal.

namespace spar::cli {

/// Reads to the end. `sink` gets each piece, and returns how much of its end must wait for the
/// next.
void read_pieces(int stream, const std::function<std::size_t(std::string_view)>& sink);

/// Whether all of standard input is there already, as it is in a file.
bool has_input_ended();

/// A pipe that gets what arrives on spar's standard input, with LF for each CRLF.
Fd relayed_input();

/// Passes what a program writes on to one of spar's streams, as it comes.
class LiveOutput {
 public:
  struct Rules {
    int stream;
    /// Past this, it drops the rest and asks for a stop.
    Bytes limit;
    /// A program that believes that it writes to a terminal flushes each line.
    bool poses_as_terminal = false;
    std::function<std::string(std::string_view)> rewrite{};
  };

  LiveOutput(Rules rules, std::stop_source stop);
  LiveOutput(const LiveOutput&) = delete;
  LiveOutput& operator=(const LiveOutput&) = delete;
  ~LiveOutput() { finish(); }

  /// For the program.
  const Fd& write_end() const { return write_end_; }

  /// Waits for what is still on its way, and returns the end of all that was written.
  const std::string& finish();

 private:
  void relay();
  void show(std::string_view text) const;

  Rules rules_;
  std::stop_source stop_;
  Fd read_end_;
  Fd write_end_;
  std::string tail_;
  std::thread thread_;
};

/// Runs a command that has spar's streams, and to which Ctrl-C goes. Returns whether it succeeded.
bool run_in_foreground(const Strings& command);

}  // namespace spar::cli
