#pragma once

#include "sandbox/wire.hpp"
#include "support/fs/tree.hpp"

namespace spar::launcher {

/// The one folder that a run may write in. For a program in namespaces it is a tmpfs, which the
/// kernel bounds. Otherwise it is a folder of the host's, bounded by measuring it during the run.
class Scratch {
 public:
  explicit Scratch(const wire::Setup& setup);

  const std::string& path() const { return path_; }

  /// What the run has added.
  TreeSize usage() const;

  /// Whether the files are the run's output, which does not count as its memory.
  bool holds_output() const { return holds_output_; }

  /// Leaves no trace of the last run for the next, and unpacks the file pack `given` if there is
  /// one. A compiler's folder is left as it is.
  void reset(const Fd& given, bool holds_output);

 private:
  TreeSize measure() const;
  void create(TreeSize extra_room = {}) const;
  void mark_untouched() const;

  std::string path_;
  Role role_;
  bool in_memory_;
  bool holds_output_ = false;
  TreeSize given_;
};

}  // namespace spar::launcher
