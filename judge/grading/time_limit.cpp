#include "grading/time_limit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <variant>

#include "grading/grade.hpp"
#include "grading/labels.hpp"
#include "grading/prepare.hpp"
#include "support/files.hpp"
#include "support/hash.hpp"
#include "toolchain/toolchain.hpp"

namespace spar {
namespace {

/// As in DOMjudge.
constexpr Duration kDefaultTime = std::chrono::seconds(10);

/// A solution, with the cases on which it must finish in time.
struct Pacemaker {
  Source source;
  std::vector<Case> cases;
  bool must_pass = false;

  /// Whether a run that ends so says how long the solution needs.
  bool is_timed_by(Verdict verdict) const {
    if (verdict == Verdict::kCompileError || verdict == Verdict::kTimeLimit) return false;
    return !must_pass || verdict == Verdict::kAccepted || verdict == Verdict::kWrongAnswer;
  }
};

std::vector<Pacemaker> pacemakers_of(const Problem& problem, const Workshop& workshop) {
  const CaseSet set = all_cases(problem, workshop);
  std::vector<Pacemaker> pacemakers;
  for (const LabelledSolution& solution : problem.solutions) {
    std::vector<Case> cases = set.cases;
    std::erase_if(cases, [&](const Case& files) {
      return std::none_of(solution.requirements.begin(), solution.requirements.end(),
                          [&](const Requirement& requirement) {
                            return requirement.bounds_time &&
                                   matches_glob(requirement.cases, files.name);
                          });
    });
    if (cases.empty()) continue;
    const bool must_pass = std::ranges::all_of(solution.requirements, [](const Requirement& rule) {
      return !rule.bounds_time || rule.permitted == Verdicts{Verdict::kAccepted};
    });
    if (auto source = usable_source(solution, problem, workshop)) {
      pacemakers.push_back({std::move(*source), std::move(cases), must_pass});
    }
  }
  return pacemakers;
}

/// Its longest time, or the verdict that leaves it without one.
std::variant<Duration, Verdict> pace_of(const Pacemaker& pacemaker, const Problem& problem,
                                        const Workshop& workshop) {
  const auto show = [&](const Report&) {
    workshop.progress.working("finding the time limit: timing " + pacemaker.source.name);
  };
  Duration longest{};
  // A failure ends a grading, and the cases after it may be the slow ones.
  for (auto next = pacemaker.cases.begin(); next != pacemaker.cases.end();) {
    const auto rest = [&] { return CaseSet{{next, pacemaker.cases.end()}}; };
    const Report report = Grading{problem, workshop, rest, false, show}.grade(pacemaker.source);
    if (report.verdict == Verdict::kJudgeError) throw JudgeError(report.cause());
    if (!pacemaker.is_timed_by(report.verdict)) return report.verdict;
    longest = std::max(longest, report.time());
    next += std::ssize(report.cases);
  }
  return longest;
}

Duration slowest_of(const std::vector<Pacemaker>& pacemakers, Problem problem,
                    const Workshop& workshop) {
  problem.budget.time = std::chrono::seconds(60);
  Duration slowest{};
  bool one_passes = false;
  std::string fault;
  for (const Pacemaker& pacemaker : pacemakers) {
    const auto pace = pace_of(pacemaker, problem, workshop);
    if (const Duration* time = std::get_if<Duration>(&pace)) {
      slowest = std::max(slowest, *time);
      one_passes |= pacemaker.must_pass;
    } else if (pacemaker.must_pass) {
      fault = fmt::format("{} gets {}", pacemaker.source.name, code_of(std::get<Verdict>(pace)));
    }
  }
  if (one_passes) return slowest;
  throw JudgeError(
      fmt::format("{} gives no time limit, and {}. Give one in the package, or with --time-limit.",
                  problem.name, fault));
}

}  // namespace

void settle_time_limit(Problem& problem, const Workshop& workshop) {
  if (!problem.time_rule) return;
  const std::vector<Pacemaker> pacemakers = pacemakers_of(problem, workshop);
  if (std::ranges::none_of(pacemakers, &Pacemaker::must_pass)) {
    workshop.progress.warn(fmt::format(
        "{} gives no time limit, and has no accepted submission in an installed language to derive "
        "one from. So it gets {}. --time-limit gives another.",
        problem.name, to_string(kDefaultTime)));
    problem.budget.time = kDefaultTime;
    problem.time_rule.reset();
    return;
  }
  Strings parts{"pace", problem.identity(), to_string(problem.budget.memory),
                to_string(problem.budget.output)};
  for (const Pacemaker& pacemaker : pacemakers) {
    const Language& language = *pacemaker.source.language;
    Strings own{pacemaker.source.fingerprint(), digest(language.flags),
                Toolchain::find(language, workshop.cache).stamp};
    for (const Case& files : pacemaker.cases) own.push_back(files.name + stamp_of(files.input));
    parts.push_back(digest(own));
  }
  const Cache::Entry entry = workshop.cache.obtain(digest(parts), [&](const fs::path& folder) {
    write_file(folder / "time", std::to_string(slowest_of(pacemakers, problem, workshop).count()));
  });
  const TimeRule rule = *problem.time_rule;
  const Duration slowest(std::stoll(read_file(entry.folder / "time")));
  const Duration least = std::max(from_seconds(in_seconds(slowest) * rule.factor), Duration(1));
  problem.budget.time = (least + rule.step - Duration(1)) / rule.step * rule.step;
  problem.time_rule.reset();
}

}  // namespace spar
