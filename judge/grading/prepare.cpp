#include "grading/prepare.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "grading/checker.hpp"
#include "grading/grade.hpp"
#include "grading/labels.hpp"
#include "problem/programs.hpp"
#include "support/files.hpp"
#include "support/hash.hpp"

namespace spar {
namespace {

/// A solution, with the cases on which it must finish in time.
struct Pacemaker {
  Source source;
  std::vector<Case> cases;
};

/// Nothing if its language is not installed.
std::optional<Source> usable(const LabelledSolution& solution, const Problem& problem,
                             const Workshop& workshop) {
  try {
    Source source = read_solution(solution, problem, workshop.languages);
    Toolchain::find(*source.language, workshop.cache);
    return source;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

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
    if (auto source = usable(solution, problem, workshop)) {
      pacemakers.push_back({std::move(*source), std::move(cases)});
    }
  }
  return pacemakers;
}

Duration slowest_of(const std::vector<Pacemaker>& pacemakers, Problem problem,
                    const Workshop& workshop) {
  problem.budget.time = std::chrono::seconds(60);
  std::optional<Duration> slowest;
  std::string fault = "it has no accepted submission in an installed language";
  for (const Pacemaker& pacemaker : pacemakers) {
    const auto show = [&](const Report&) {
      workshop.progress.working("finding the time limit: timing " + pacemaker.source.name);
    };
    const Report report =
        Grading{problem, workshop, [&] { return CaseSet{pacemaker.cases}; }, false, show}.grade(
            pacemaker.source);
    if (report.verdict == Verdict::kJudgeError) throw JudgeError(report.cause());
    if (report.verdict == Verdict::kCompileError || report.verdict == Verdict::kTimeLimit) {
      fault = fmt::format("{} gets {}", pacemaker.source.name, code_of(report.verdict));
    } else {
      slowest = std::max(slowest.value_or(Duration{}), report.time());
    }
  }
  if (slowest) return *slowest;
  throw JudgeError(
      fmt::format("{} gives no time limit, and {}. Pass --time-limit.", problem.name, fault));
}

/// An answer file may be anything that the checker understands. If the checker takes it for a right
/// output, it is of the same form as one.
bool are_answers_outputs(const Problem& problem, const Workshop& workshop) {
  const Case& first = (problem.secrets.empty() ? problem.samples : problem.secrets).front();
  const OpenCase files(first, workshop.cache.workspace());
  try {
    return !Checker(problem, workshop).check({files}, files.answer).mismatch;
  } catch (const JudgeError&) {
    return false;
  }
}

}  // namespace

void settle_time_limit(Problem& problem, const Workshop& workshop) {
  if (!problem.time_rule) return;
  const std::vector<Pacemaker> pacemakers = pacemakers_of(problem, workshop);
  Strings parts{"slowest", problem.identity()};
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

void drop_unusable_validators(Problem& problem, const Workshop& workshop) {
  if (!problem.validators_need_42) return;
  std::erase_if(problem.validators, [&](const fs::path& path) {
    try {
      Toolchain::find(*read_program(path, problem, workshop.languages).language, workshop.cache);
      return false;
    } catch (const MissingTool& missing) {
      problem.skipped.push_back(
          fmt::format("the input validator {}: {}", path.filename().string(), missing.what()));
      return true;
    }
  });
}

void choose_reference(Problem& problem, const Workshop& workshop) {
  drop_unusable_validators(problem, workshop);
  if (!problem.reference.empty() || !problem.is_batch()) return;
  fs::path quickest;
  double least_factor = 0;
  for (const LabelledSolution& solution : problem.solutions) {
    if (expected_of(solution) != Verdicts{Verdict::kAccepted}) continue;
    const std::optional<Source> source = usable(solution, problem, workshop);
    if (!source || (!quickest.empty() && source->language->time_factor >= least_factor)) continue;
    quickest = solution.file;
    least_factor = source->language->time_factor;
  }
  if (!quickest.empty() && are_answers_outputs(problem, workshop)) problem.reference = quickest;
}

}  // namespace spar
