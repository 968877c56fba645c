#pragma once

#include "problem/problem.hpp"
#include "toolchain/workshop.hpp"

namespace spar {

/// Cases in the order in which they are judged.
struct CaseSet {
  std::vector<Case> cases;
  /// Keeps the generated ones in the cache.
  std::optional<Cache::Entry> storage{};
};

/// The samples and then the rest, which are generated if they are not in the cache.
CaseSet all_cases(const Problem& problem, const Workshop& workshop);

/// A case's files as programs see them: decoded, with the originals left alone.
struct OpenCase {
  OpenCase(const Case& files, const Workspace& workspace);

  Fd input;
  Fd answer;
};

}  // namespace spar
