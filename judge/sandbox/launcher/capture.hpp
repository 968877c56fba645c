#pragma once

#include <string>

#include "support/fs/fd.hpp"

namespace spar::launcher {

/// Collects what a run writes to one pipe. Output goes through a pipe, not straight to a file, so
/// that a full disk is the judge's error and not a failed write inside the program.
class Capture {
 public:
  /// Appends all to `file`. With none, keeps only the start and the end, for `excerpt`.
  explicit Capture(Fd file = {});

  int write_end() const { return write_end_.get(); }
  int read_end() const { return read_end_.get(); }

  /// Takes what is in the pipe, up to one pipeful, without waiting. Returns how much that was.
  Bytes drain();

  Bytes total() const { return total_; }
  /// How much of that went to the file.
  Bytes stored() const { return file_ ? total_ : Bytes{}; }
  std::string excerpt() const;

 private:
  void keep(std::string_view chunk);

  Fd file_;
  Fd read_end_;
  Fd write_end_;
  Bytes total_;
  std::string start_;
  std::string end_;
};

}  // namespace spar::launcher
