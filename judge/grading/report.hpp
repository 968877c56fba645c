#pragma once

#include <optional>
#include <string>
#include <vector>

#include "problem/verdict.hpp"
#include "sandbox/run.hpp"
#include "toolchain/compile/diagnostics.hpp"

namespace spar {

/// The start of a file, as it is: it may hold any bytes.
struct Excerpt {
  std::string text;
  Bytes whole_size;

  bool is_cut() const { return text.size() < whole_size.count; }
};

constexpr Bytes kUsualEvidence = kibibytes(2);

/// What a case looked like. It is kept if the case failed, or if that was asked for.
struct Evidence {
  Excerpt input;
  Excerpt expected;
  Excerpt output;
  /// For a wrong answer, the part of each side's line around the first difference.
  std::string expected_context{};
  std::string output_context{};
  /// The end of an interaction, which has this in place of an output.
  std::optional<std::string> exchange{};
  /// The problem setter's, for those who fail the case.
  std::string hint{};
};

/// What a checker or an interactor awards for a case, where it says more than right or wrong. NaN
/// stands for what is no number.
struct Credit {
  std::optional<double> points{};
  /// Of what the case is worth.
  std::optional<double> share{};

  bool is_given() const { return points || share; }
};

struct CaseResult {
  std::string name{};
  Verdict verdict = Verdict::kAccepted;
  /// CPU time.
  Duration time{};
  Bytes memory{};
  /// Why it failed. This and `errors` are printable.
  std::string message{};
  /// The start and the end of standard error, if it failed.
  std::string errors{};
  std::optional<Evidence> evidence{};
  /// False if it ran well but has no answer to be checked by. It then has evidence too.
  bool is_checked = true;
  /// As in CheckResult.
  std::string checker_message{};
  Credit credit{};
  /// Whether it ran out of time by waiting, not by working.
  bool is_idle = false;
  /// Whether cases that ran beside it could have caused the failure.
  bool needs_run_alone = false;

  bool passed() const { return verdict == Verdict::kAccepted; }

  /// The message, with a crash's last words after it.
  std::string cause() const;
};

struct GroupScore {
  std::string name{};
  double points = 0;
  /// Nothing if there is no bound.
  std::optional<double> best{};
  bool is_accepted = false;
};

struct Score {
  GroupScore total;
  /// Each after those that it holds.
  std::vector<GroupScore> groups;
  /// Whether the total is the sum of the outermost subtasks and of the cases that are in none.
  bool is_sum = true;
  bool is_lower_better = false;

  /// The groups that are parts of the secret cases.
  std::vector<GroupScore> subtasks() const;
};

struct Report {
  /// That of the first case in order that failed.
  Verdict verdict = Verdict::kAccepted;
  /// What each case was run under.
  Limits limits{};
  Compilation compile{};
  /// Those that were judged, out of `case_count`.
  std::vector<CaseResult> cases{};
  std::size_t case_count = 0;
  /// What went wrong, for a judge error that came before any case.
  std::string error{};
  std::optional<Score> score{};
  /// As in CaseSet and Problem.
  std::size_t missing_count = 0;
  std::string ignored_file{};
  /// What an acceptance does not cover, such as "2 cases are missing". Empty if it covers all.
  std::string caveat{};

  /// The case that gave the verdict, or null.
  const CaseResult* first_failure() const;

  /// The cases that had no answer, and whether that leaves nothing to give a verdict.
  std::size_t unchecked_count() const;
  bool lacks_verdict() const { return !cases.empty() && unchecked_count() == cases.size(); }

  /// Why it is not accepted.
  std::string cause() const;

  /// The most that any case took.
  Duration time() const;
  Bytes memory() const;
};

}  // namespace spar
