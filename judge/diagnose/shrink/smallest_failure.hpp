#pragma once

#include <unordered_set>

#include "diagnose/shrink/shrink_text.hpp"
#include "diagnose/solution_tester.hpp"

namespace spar {

/// Whether two runs failed in the same way: by verdict, and for a crash by its signal, exit code
/// and exception.
bool fail_alike(const CaseRun& one, const CaseRun& other, const Source& source);

/// Keeps the smallest valid input so far that fails as a given one does. Whatever searches for a
/// smaller one offers it here.
class SmallestFailure {
 public:
  SmallestFailure(const SolutionTester& tester, const Failure& original, std::stop_token cancel);

  const std::string& best() const { return best_; }

  /// Takes the input as the best if it is valid, fails alike and is no longer. Throws OutOfTime.
  Probe offer(const std::string& input);
  bool fails(const std::string& input) { return offer(input) == Probe::kFails; }

  /// The smallest input that still fails in fresh processes and under the real time limit.
  /// Nothing if that is the original.
  std::optional<Failure> confirm() const;

 private:
  std::optional<Failure> confirm(const std::string& input) const;
  bool is_alike(const CaseRun& run) const;

  const SolutionTester& tester_;
  const Failure& original_;
  std::stop_token cancel_;
  /// A candidate that takes longer counts as out of time.
  Duration patience_;
  std::string best_;
  /// Earlier bests to fall back on, each well below the one before. The first is the original.
  Strings trail_;
  std::unordered_set<std::size_t> passed_;
};

}  // namespace spar
