#pragma once

#include <poll.h>

#include <deque>
#include <string>

#include "support/fs/fd.hpp"

namespace spar {

/// The end of what two programs said to each other.
class Transcript {
 public:
  /// `speaker` marks each of its lines.
  void add(char speaker, std::string_view bytes);

  /// Printable.
  std::string text() const;

 private:
  std::deque<std::string> lines_;
  bool is_cut_ = false;
};

/// Carries what one program writes to another, and never waits. Standing between them, the judge
/// decides when the reader sees the end, and the writer never meets a broken pipe.
class Relay {
 public:
  Relay(char speaker, Transcript& transcript);

  /// The writer's standard output. It has ended once this and all its copies are closed.
  Fd writers_end;
  Fd readers_end;

  /// What it is waiting for. A negative descriptor stands for nothing.
  pollfd awaited_source() const;
  pollfd awaited_sink() const;

  /// Moves what can be moved.
  void pump();

  bool has_source_ended() const { return !source_; }
  bool is_drained() const { return !source_ && waiting_.empty(); }
  bool has_unread() const;
  Bytes total() const { return total_; }

  /// Shows the reader the end. All that comes later is dropped.
  void close_sink();

 private:
  char speaker_;
  Transcript& transcript_;
  Fd source_;
  Fd sink_;
  std::string waiting_;
  Bytes total_;
};

}  // namespace spar
