#include "problem/cases/validators.hpp"

#include <fmt/format.h>

#include "problem/programs.hpp"
#include "sandbox/describe_run.hpp"

namespace spar {

Strings validator_arguments(const fs::path& validator, const CaseRules& rules,
                            const Problem& problem) {
  Strings arguments = problem.constraint_arguments();
  for (const auto& [name, more] : rules.validator_arguments) {
    if (!name.empty() && name != validator.stem() && name != validator.filename()) continue;
    arguments.insert(arguments.end(), more.begin(), more.end());
  }
  arguments.insert(arguments.end(), rules.arguments.begin(), rules.arguments.end());
  return arguments;
}

bool says_valid(const Ending& run, const Problem& problem) {
  if (run.stop != Stop::kNone || run.signal != 0) return false;
  return run.exit_code == kKattisAccepts ||
         (run.exit_code == 0 && !problem.inputs.validators_need_42);
}

Validators::Validators(const Problem& problem, const JudgeContext& context)
    : problem_(problem), workspace_(context.cache.workspace()) {
  for (const fs::path& path : problem.inputs.validators) {
    programs_.push_back(context.build_helper(read_program(path, problem, context.languages)));
  }
}

std::optional<std::string> Validators::objection_to(const Fd& input, const CaseRules& rules) const {
  const Fd files = files_of(rules, workspace_);
  for (std::size_t index = 0; index < programs_.size(); ++index) {
    const Program& program = *programs_[index];
    const Outcome run = program.run(
        {.arguments = validator_arguments(problem_.inputs.validators[index], rules, problem_),
         .input = &input,
         .given = files ? &files : nullptr},
        kHelperLimits);
    if (says_valid(run, problem_)) continue;
    const std::string ending = describe_with_errors(run, kHelperLimits);
    // A package's validator may refuse in any way that it likes.
    if (problem_.inputs.validators_need_42) return fmt::format("{} {}", program.name(), ending);
    if (program.crashed(run)) {
      throw JudgeError(fmt::format("the validator {} {}", program.name(), ending));
    }
    const std::string reason = excerpt_of_errors(run);
    return reason.empty() ? "the validator " + ending : reason;
  }
  return std::nullopt;
}

std::optional<std::string> Validators::refusal_of(const Fd& input, const CaseRules& rules) const {
  try {
    return objection_to(input, rules);
  } catch (const JudgeError& crash) {
    return crash.what();
  }
}

}  // namespace spar
