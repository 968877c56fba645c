#pragma once

#include <set>

#include "problem/problem.hpp"
#include "support/fs/workspace.hpp"

namespace spar::online {

/// The inputs of a problem's cases, apart from its samples, however they are spaced.
class SecretInputs {
 public:
  /// Larger inputs are not compared, and so are not fit to be shown.
  static constexpr Bytes kLargestCompared = kibibytes(64);

  SecretInputs(const Problem& problem, const std::vector<Case>& cases, const Workspace& workspace);

  bool holds(const std::string& input) const;

 private:
  std::set<std::string> digests_;
};

}  // namespace spar::online
