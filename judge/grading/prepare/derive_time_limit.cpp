#include "grading/prepare/prepare.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <variant>

#include "grading/grader.hpp"
#include "grading/verify/labels.hpp"
#include "support/fs/files.hpp"
#include "support/hash.hpp"
#include "toolchain/languages/toolchain.hpp"

namespace spar {
namespace {

/// As in DOMjudge.
constexpr Duration kDefaultTime = std::chrono::seconds(10);

/// A solution, with the cases on which it must finish in time.
struct TimedSolution {
  Source source;
  std::vector<Case> cases;
  bool must_pass = false;

  /// Whether a run that ends so says how long the solution needs.
  bool is_timed_by(Verdict verdict) const {
    if (verdict == Verdict::kCompileError || verdict == Verdict::kTimeLimit) return false;
    return !must_pass || verdict == Verdict::kAccepted || verdict == Verdict::kWrongAnswer;
  }
};

std::vector<TimedSolution> solutions_to_time(const Problem& problem, const JudgeContext& context) {
  const CaseSet set = all_cases(problem, context);
  std::vector<TimedSolution> solutions;
  for (const LabelledSolution& solution : problem.solutions.labelled) {
    std::vector<Case> cases = set.cases;
    std::erase_if(cases, [&](const Case& files) {
      return std::none_of(solution.requirements.begin(), solution.requirements.end(),
                          [&](const Requirement& requirement) {
                            return requirement.bounds_time && requirement.covers(files.name);
                          });
    });
    if (cases.empty()) continue;
    const bool must_pass = std::ranges::all_of(solution.requirements, [](const Requirement& rule) {
      return !rule.bounds_time || rule.permitted == Verdicts{Verdict::kAccepted};
    });
    if (auto source = usable_source(solution, problem, context)) {
      solutions.push_back({std::move(*source), std::move(cases), must_pass});
    }
  }
  return solutions;
}

/// Its longest time, or the verdict that leaves it without one.
std::variant<Duration, Verdict> longest_time_of(const TimedSolution& timed, const Problem& problem,
                                                const JudgeContext& context) {
  const auto show = [&](const Report&) {
    context.progress.working("finding the time limit: timing " + timed.source.name);
  };
  Duration longest{};
  // A failure ends a grading, and the cases after it may be the slow ones.
  for (auto next = timed.cases.begin(); next != timed.cases.end();) {
    const auto rest = [&] { return CaseSet{{next, timed.cases.end()}}; };
    const Report report = Grader{problem, context, rest, false, show}.grade(timed.source);
    if (report.verdict == Verdict::kJudgeError) throw JudgeError(report.cause());
    if (!timed.is_timed_by(report.verdict)) return report.verdict;
    longest = std::max(longest, report.time());
    next += std::ssize(report.cases);
  }
  return longest;
}

Duration slowest_of(const std::vector<TimedSolution>& solutions, Problem problem,
                    const JudgeContext& context) {
  problem.budget.time = std::chrono::seconds(60);
  Duration slowest{};
  bool one_passes = false;
  std::string fault;
  for (const TimedSolution& timed : solutions) {
    const auto pace = longest_time_of(timed, problem, context);
    if (const Duration* time = std::get_if<Duration>(&pace)) {
      slowest = std::max(slowest, *time);
      one_passes |= timed.must_pass;
    } else if (timed.must_pass) {
      fault = fmt::format("{} gets {}", timed.source.name, code_of(std::get<Verdict>(pace)));
    }
  }
  if (one_passes) return slowest;
  throw JudgeError(
      fmt::format("{} gives no time limit, and {}. Give one in the package, or with --time-limit.",
                  problem.name, fault));
}

}  // namespace

void settle_time_limit(Problem& problem, const JudgeContext& context) {
  if (!problem.time_rule) return;
  const std::vector<TimedSolution> solutions = solutions_to_time(problem, context);
  if (std::ranges::none_of(solutions, &TimedSolution::must_pass)) {
    context.progress.warn(fmt::format(
        "{} gives no time limit, and has no accepted submission in an installed language to derive "
        "one from. So it gets {}. --time-limit gives another.",
        problem.name, to_string(kDefaultTime)));
    problem.budget.time = kDefaultTime;
    problem.time_rule.reset();
    return;
  }
  Strings parts{"pace", problem.identity(), to_string(problem.budget.memory),
                to_string(problem.budget.output)};
  for (const TimedSolution& timed : solutions) {
    const Language& language = *timed.source.language;
    Strings own{timed.source.fingerprint(), digest(language.flags),
                Toolchain::find(language, context.cache).stamp};
    for (const Case& files : timed.cases) own.push_back(files.name + stamp_of(files.input));
    parts.push_back(digest(own));
  }
  const Cache::Entry entry = context.cache.obtain(digest(parts), [&](const fs::path& folder) {
    write_file(folder / "time", std::to_string(slowest_of(solutions, problem, context).count()));
  });
  const TimeRule rule = *problem.time_rule;
  const Duration slowest(std::stoll(read_file(entry.folder / "time")));
  const Duration least = std::max(from_seconds(in_seconds(slowest) * rule.factor), Duration(1));
  problem.budget.time = (least + rule.step - Duration(1)) / rule.step * rule.step;
  problem.time_rule.reset();
}

}  // namespace spar
