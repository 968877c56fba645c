#include "grading/cases/case_sets.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grading/cases/plan_maker.hpp"
#include "problem/cases/generate.hpp"
#include "problem/cases/input_shape.hpp"
#include "problem/cases/package_generators.hpp"
#include "problem/programs.hpp"
#include "shape/input.hpp"
#include "support/fs/files.hpp"
#include "support/hash.hpp"
#include "support/parallel.hpp"

namespace spar {
namespace {

/// Covers all that decides the bytes of the cases, and whether they are valid.
std::string key_of(const Problem& problem, const JudgeContext& context) {
  Strings parts{"cases", digest(problem.constraint_arguments()),
                problem.checking.interactor.empty() ? "batch" : "interactive"};
  const auto add = [&](const Source& source) { parts.push_back(behaviour_key(source)); };
  if (!problem.solutions.reference.empty()) add(read_reference(problem, context.languages));
  if (!problem.inputs.generator.empty())
    add(read_program(problem.inputs.generator, problem, context.languages));
  for (const fs::path& validator : problem.inputs.validators) {
    add(read_program(validator, problem, context.languages));
  }
  for (const CaseSpec& spec : problem.cases.specs) {
    parts.insert(parts.end(), {spec.name, spec.text.value_or(""), digest(spec.options),
                               fmt::format("{} {} {}", spec.family, spec.size, spec.seed)});
  }
  return digest(parts);
}

/// Has the reference answer the cases that have no answer. Those that the validators refuse are
/// left out, with a warning.
void supply_answers(CaseSet& set, const Problem& problem, const JudgeContext& context) {
  std::vector<Case*> open;
  Strings parts{"answers"};
  for (Case& files : set.cases) {
    if (!files.answer.empty()) continue;
    open.push_back(&files);
    parts.insert(parts.end(), {fs::absolute(files.input), stamp_of(files.input)});
  }
  if (open.empty() || problem.solutions.reference.empty()) return;
  parts.push_back(key_of(problem, context));
  const auto fill = [&](const fs::path& folder) {
    const CaseMaker maker(problem, context);
    for_each_index(open.size(), context.jobs, [&](std::size_t index) {
      const OpenCase files(*open[index], context.cache.workspace());
      const Validators& validators = maker.validators();
      const std::string& name = open[index]->name;
      if (name.starts_with(kSaved) || name.starts_with(kAdded)
              ? validators.refusal_of(files.input, files.rules)
              : validators.objection_to(files.input, files.rules)) {
        return;
      }
      maker.answer(name, files.input, folder / std::to_string(index));
    });
  };
  const fs::path folder =
      set.storage.emplace_back(context.cache.obtain(digest(parts), fill)).folder;
  for (std::size_t index = 0; index < open.size(); ++index) {
    if (const fs::path answer = folder / std::to_string(index); is_file(answer)) {
      open[index]->answer = answer;
    } else {
      context.progress.warn(open[index]->name + " is not a valid input, so it is left out");
    }
  }
  set.missing += std::erase_if(set.cases, [](const Case& files) { return files.answer.empty(); });
}

/// A saved input may have come from a shape that was inferred, and that the user has since
/// corrected.
std::optional<std::string> objection_to_saved(const Case& files,
                                              const std::optional<shape::Shape>& rules,
                                              const Problem& problem, const JudgeContext& context) {
  const Fd input = open_input(files.input);
  if (!problem.inputs.validators.empty()) {
    // With a reference, it is validated when it is answered anew.
    if (!problem.solutions.reference.empty()) return std::nullopt;
    return Validators(problem, context).refusal_of(input, problem.cases.usual_rules);
  }
  if (!rules || size_of(input) > kLargestShapedInput) return std::nullopt;
  const std::optional<shape::Misfit> misfit = first_misfit(*rules, read_all(input));
  if (!misfit) return std::nullopt;
  return fmt::format("by {}, {}", problem.inputs.shape.filename().string(), misfit->reason);
}

/// The problem's cases, with those in `scope` made and kept by `set`.
Cases with_planned(const Problem& problem, const JudgeContext& context, CaseScope scope,
                   CaseSet& set) {
  Cases cases = problem.cases;
  const auto make = [&](bool are_samples, std::vector<Case>& made) {
    const auto is_meant = [&](const CasePlan& plan) { return plan.is_sample == are_samples; };
    std::vector<CasePlan> plans;
    std::ranges::copy_if(cases.planned, std::back_inserter(plans), is_meant);
    std::erase_if(cases.planned, is_meant);
    if (!plans.empty()) set.storage.push_back(make_cases(plans, problem, context, made));
  };
  make(true, cases.samples);
  if (scope == CaseScope::kAll) make(false, cases.secrets);
  return cases;
}

}  // namespace

CaseSet all_cases(const Problem& problem, const JudgeContext& context) {
  CaseSet set{.is_whole = true, .missing = problem.cases.missing_secrets};
  const Cases stored = with_planned(problem, context, CaseScope::kAll, set);
  if (problem.cases.samples_count) {
    set.cases = stored.samples;
    set.missing += problem.cases.missing_samples;
  }
  set.cases.insert(set.cases.end(), stored.secrets.begin(), stored.secrets.end());
  supply_answers(set, problem, context);
  if (problem.cases.specs.empty()) return set;
  const auto fill = [&](const fs::path& folder) {
    CaseMaker(problem, context).make(problem.cases.specs, folder);
  };
  set.storage.push_back(context.cache.obtain(key_of(problem, context), fill));
  for (const CaseSpec& spec : problem.cases.specs) {
    set.cases.push_back(generated_case(spec, set.storage.back().folder, kSecret));
  }
  return set;
}

CaseSet samples_and(const std::vector<Case>& saved, const Problem& problem,
                    const JudgeContext& context) {
  CaseSet set{.missing = problem.cases.missing_samples};
  set.cases = with_planned(problem, context, CaseScope::kSamples, set).samples;
  const auto rules = problem.inputs.shape.empty() || saved.empty()
                         ? std::nullopt
                         : std::optional(read_shape_file(problem.inputs.shape));
  for (Case files : saved) {
    if (const auto objection = objection_to_saved(files, rules, problem, context)) {
      context.progress.warn(fmt::format("{} is left out: {}", files.name, *objection));
      continue;
    }
    files.rules = problem.cases.usual_rules;
    if (!problem.solutions.reference.empty()) files.answer.clear();
    set.cases.push_back(std::move(files));
  }
  supply_answers(set, problem, context);
  return set;
}

void make_planned_cases(Problem& problem, const JudgeContext& context, CaseScope scope) {
  CaseSet set;
  problem.cases = with_planned(problem, context, scope, set);
  for (Cache::Entry& entry : set.storage)
    problem.cases.storage.push_back(std::make_shared<const Cache::Entry>(std::move(entry)));
}

}  // namespace spar
