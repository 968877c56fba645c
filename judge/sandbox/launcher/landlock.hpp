#pragma once

#include <cstdint>
#include <vector>

#include "sandbox/wire.hpp"

namespace spar::launcher {

/// Limits which files a run can open, on hosts that permit no user namespaces.
class Landlock {
 public:
  /// Also gives up every capability, so that root's runs can do no more than anyone's.
  explicit Landlock(const wire::Setup& setup);

  /// The rules for one run, which may also read `inputs`.
  Fd ruleset(const std::vector<Fd>& inputs) const;

  /// Binds the calling process to `ruleset` for good, with its own part of /proc added. Safe
  /// between vfork and exec.
  static bool enforce(int ruleset) noexcept;

 private:
  struct Rule {
    Fd file;
    std::uint64_t access;
  };

  std::uint64_t guarded_;
  std::vector<Rule> rules_;
  std::string scratch_;
  std::uint64_t scratch_access_;
};

}  // namespace spar::launcher
