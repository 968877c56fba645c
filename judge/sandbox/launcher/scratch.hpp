#pragma once

#include "sandbox/wire.hpp"
#include "support/tree.hpp"

namespace spar::launcher {

/// The one folder that a run may write in. For a program in namespaces it is a tmpfs, which the
/// kernel bounds. Otherwise it is a folder of the host's, bounded by measuring it during the run.
class Scratch {
 public:
  explicit Scratch(const wire::Setup& setup);

  const std::string& path() const { return path_; }
  TreeSize usage() const;

  /// Leaves no trace of the last run for the next. A compiler's folder is left as it is.
  void reset() const;

 private:
  void create() const;
  void mark_untouched() const;

  std::string path_;
  Role role_;
  bool in_memory_;
};

}  // namespace spar::launcher
