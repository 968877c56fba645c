#include "grading/prepare.hpp"

#include <fmt/format.h>

#include "grading/checker.hpp"
#include "grading/labels.hpp"
#include "problem/programs.hpp"
#include "toolchain/toolchain.hpp"

namespace spar {
namespace {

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

std::optional<Source> usable_source(const LabelledSolution& solution, const Problem& problem,
                                    const Workshop& workshop) {
  try {
    Source source = read_solution(solution, problem, workshop.languages);
    Toolchain::find(*source.language, workshop.cache);
    return source;
  } catch (const InputError&) {
    return std::nullopt;
  }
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
    const std::optional<Source> source = usable_source(solution, problem, workshop);
    if (!source || (!quickest.empty() && source->language->time_factor >= least_factor)) continue;
    quickest = solution.file;
    least_factor = source->language->time_factor;
  }
  if (!quickest.empty() && are_answers_outputs(problem, workshop)) problem.reference = quickest;
}

}  // namespace spar
