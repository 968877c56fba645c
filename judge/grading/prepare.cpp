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

void require_installed(const Library& library, const Language& language, const Workshop& workshop) {
  const Build probe = workshop.build({&language, "a test program", library.probe});
  if (probe.program && probe.program->run({}, kHelperLimits).succeeded()) return;
  throw MissingTool(fmt::format("{} is not installed. On Debian or Ubuntu: sudo apt install {}",
                                library.code, library.install));
}

/// PyPy may be missing, or too old for the source's syntax.
Source on_pypy_if_possible(const Source& source, const Workshop& workshop) {
  Source other = source;
  other.language = &workshop.languages.named("pypy");
  try {
    return workshop.build(other).program ? other : source;
  } catch (const MissingTool&) {
    return source;
  } catch (const JudgeError&) {
    return source;
  }
}

}  // namespace

Source runnable_source(const LabelledSolution& solution, const Problem& problem,
                       const Workshop& workshop) {
  Source source = read_solution(solution, problem, workshop.languages);
  if (!problem.is_package) return source;
  if (const Library* library = library_used_by(source)) {
    require_installed(*library, *source.language, workshop);
    return source;
  }
  return source.language->name == "python" ? on_pypy_if_possible(source, workshop) : source;
}

std::optional<Source> usable_source(const LabelledSolution& solution, const Problem& problem,
                                    const Workshop& workshop) {
  try {
    Source source = runnable_source(solution, problem, workshop);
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
