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

/// The samples and then `saved`. The problem may have changed since those were saved, so its
/// reference answers them anew, and those that are no longer valid are left out with a warning.
CaseSet samples_and(const std::vector<Case>& saved, const Problem& problem,
                    const Workshop& workshop);

/// What made one of `all_cases`. Nothing for any other case.
std::optional<Recipe> recipe_of(const Case& files, const Problem& problem);

/// A case's files as programs see them: decoded, with the originals left alone.
struct OpenCase {
  OpenCase(const Case& files, const Workspace& workspace);
  OpenCase(Fd given, Fd expected) : input(std::move(given)), answer(std::move(expected)) {}

  Fd input;
  Fd answer;
};

}  // namespace spar
