#pragma once

#include <unordered_set>

#include "problem/problem.hpp"
#include "support/fs/workspace.hpp"

namespace spar::online {

/// Tells the inputs whose answers would give away that of a secret case, or of a test within one.
class SecretInputs {
 public:
  SecretInputs(const Problem& problem, const std::vector<Case>& cases, const Workspace& workspace);

  /// Whether it is a secret case, shares a line with one that is too long to be so by chance, or is
  /// too large to tell. Spaces do not matter.
  bool holds(const std::string& input) const;

 private:
  /// The hashes of those cases and lines, without the samples'.
  std::unordered_set<std::size_t> parts_;
};

}  // namespace spar::online
