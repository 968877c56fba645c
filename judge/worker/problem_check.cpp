#include "worker/problem_check.hpp"

#include <algorithm>

#include "grading/prepare/prepare.hpp"
#include "grading/verify/labels.hpp"
#include "json/common.hpp"
#include "problem/statement/statement.hpp"
#include "support/unicode.hpp"

namespace spar::online {
namespace {

/// Students wait while a worker is busy, and a package may have dozens of slow solutions.
constexpr std::chrono::seconds kTimeForFurtherSolutions{15};

struct WarningList final : Progress {
  void warn(const std::string& warning) override {
    const std::lock_guard lock(mutex);
    // An upload has no options.
    const std::string own = replace_all(warning, " --time-limit gives another.", "");
    if (!is_one_of(own, warnings)) warnings.push_back(own);
  }

  std::mutex mutex;
  Strings warnings;
};

bool must_be_accepted(const SolutionCheck& check) {
  return check.report && check.expected == Verdicts{Verdict::kAccepted};
}

/// Real packages often have a solution that is too slow on this machine, or a wrong one that
/// passes. Neither makes a verdict wrong, but a right solution with a wrong answer may.
bool can_be_used(const Verification& verification) {
  bool has_right = false;
  bool one_passes = false;
  for (const SolutionCheck& check : verification.solutions) {
    if (check.report && check.report->verdict == Verdict::kJudgeError) return false;
    if (!must_be_accepted(check)) continue;
    has_right = true;
    one_passes = one_passes || check.ok();
    const Verdict verdict = check.report->verdict;
    if (!check.ok() && verdict != Verdict::kTimeLimit && verdict != Verdict::kMemoryLimit)
      return false;
  }
  return verification.faults.empty() && one_passes == has_right;
}

void warn_of_gaps(const Problem& problem, const Verification& verification, Progress& progress) {
  if (read_statement(problem).empty() && problem.teaching.statement_pdf.empty())
    progress.warn("It has no statement. Add a statement.md or a statement.pdf.");
  if (!problem.cases.has_samples() && !problem.interacts())
    progress.warn("It has no sample, so no case is shown with the statement.");
  if (!is_utf8(read_statement(problem) + join(read_hints(problem), "") + read_editorial(problem)))
    progress.warn(
        "Its statement, hints or editorial are not in UTF-8, so some letters are lost. Save them "
        "as UTF-8.");
  for (const fs::path& file : problem.teaching.attachments) {
    if (is_utf8(file.filename().string())) continue;
    progress.warn(
        "The name of an attachment is not in UTF-8, so students see numbers in place of some "
        "letters. Rename it with English letters.");
  }
  if (verification.faults.empty() && std::ranges::none_of(verification.solutions, must_be_accepted))
    progress.warn("No right solution was run, so its answers have not been checked.");
}

Result result_of(const Verification& verification, const Strings& warnings,
                 std::optional<Duration> time_limit, const Problem& problem) {
  const bool has_passed = can_be_used(verification);
  json::Json document = json::Json::parse(json::verify({{verification}}))["problems"][0];
  document["passed"] = has_passed;
  document["warnings"] = warnings;
  document["time_limit_ms"] = json::milliseconds(time_limit);
  std::string text = document.dump(-1, ' ', false, json::Json::error_handler_t::replace);
  if (problem.storage) text = replace_all(text, problem.storage->folder.string(), problem.name);
  return {.document = text,
          .verdict = has_passed ? "AC" : "JE",
          .time = time_limit.value_or(Duration())};
}

}  // namespace

Result check_problem(Problem problem, const JudgeContext& context) {
  WarningList heard;
  heard.warnings = problem.warnings;
  const JudgeContext listening{context.languages, context.cache, context.confinement, context.jobs,
                               heard};
  auto& labelled = problem.solutions.labelled;
  std::stable_partition(labelled.begin(), labelled.end(), [](const LabelledSolution& one) {
    return expected_of(one) == Verdicts{Verdict::kAccepted};
  });
  Verification verification{problem.name};
  try {
    verification = verify(
        problem, listening, [](const SolutionCheck&) {}, kTimeForFurtherSolutions);
    // `verify` has left the measurement in the cache.
    if (verification.faults.empty()) settle_time_limit(problem, listening);
    warn_of_gaps(problem, verification, heard);
  } catch (const InputError& error) {
    verification.faults.emplace_back(error.what());
  }
  return result_of(verification, heard.warnings,
                   problem.time_rule ? std::nullopt : std::optional(problem.budget.time), problem);
}

Result failed_check(const std::string& reason) {
  return result_of({.problem = "", .faults = {printable(reason)}}, {}, std::nullopt, {});
}

}  // namespace spar::online
