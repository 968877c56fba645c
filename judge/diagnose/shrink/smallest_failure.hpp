#pragma once

#include <deque>
#include <unordered_set>

#include "diagnose/solution_tester.hpp"

namespace spar {

/// Whether two runs failed in the same way: by verdict, and for a crash by its signal, exit code
/// and exception.
bool fail_alike(const CaseRun& one, const CaseRun& other, const Source& source);

/// Keeps the smallest valid input so far that fails as a given one does. Whatever searches for a
/// smaller one offers it here.
class SmallestFailure {
 public:
  SmallestFailure(
      const SolutionTester& tester, const Failure& original, std::stop_token cancel,
      std::function<bool(const std::string&)> is_secret = [](const std::string&) { return false; });

  const std::string& best() const { return best_; }

  /// The last few small and valid inputs that were offered, whether they failed or not.
  Strings tried() const { return {tried_.begin(), tried_.end()}; }

  /// Whether the input is valid and fails alike. It becomes the best unless it is larger. Throws
  /// OutOfTime.
  bool fails(const std::string& input);

  /// From now on, a failure counts only if this is true of it and its input.
  void require(std::function<bool(const Failure&, const std::string&)> is_trusted) {
    is_trusted_ = std::move(is_trusted);
  }

  /// Goes back to the smallest failing input that is no secret, and takes no secret from then on.
  /// Returns false, and changes nothing, if none has been offered.
  bool avoid_secrets();

  /// Makes an input that has failed before the best again.
  void go_back_to(const std::string& input);

  /// The smallest input that still fails in fresh processes and under the real time limit.
  /// Nothing if that is the original.
  std::optional<Failure> confirm() const;

 private:
  std::optional<Failure> confirm(const std::string& input) const;
  bool is_alike(const CaseRun& run) const;
  void remember(const std::string& input);

  const SolutionTester& tester_;
  const Failure& original_;
  std::stop_token cancel_;
  std::function<bool(const std::string&)> is_secret_;
  /// A candidate that takes longer counts as out of time.
  Duration patience_;
  std::function<bool(const Failure&, const std::string&)> is_trusted_;
  std::string best_;
  std::optional<std::string> best_to_show_;
  bool avoids_secrets_ = false;
  /// Earlier bests to fall back on, each well below the one before. The first is the original.
  Strings trail_;
  std::unordered_set<std::size_t> passed_;
  std::deque<std::string> tried_;
  /// The size of the smallest input for which the reference was too slow.
  std::size_t too_large_ = std::string::npos;
};

}  // namespace spar
