#include "problem/problem.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace spar {

Limits Budget::limits_for(const Language& language) const {
  const double usual = time_is_exact ? 1 : language.time_factor;
  const auto own = time_factors.find(language.name);
  const Duration cpu =
      from_seconds(in_seconds(time) * (own == time_factors.end() ? usual : own->second));
  return {.cpu = cpu,
          .wall = kWallFactor * cpu + std::chrono::seconds(1),
          .memory = memory + language.memory_overhead,
          .output = output};
}

void Cases::for_each_rules(const std::function<void(CaseRules&)>& change) {
  change(usual_rules);
  for (Case& files : samples) change(files.rules);
  for (Case& files : secrets) change(files.rules);
  for (CasePlan& plan : planned) {
    change(plan.files.rules);
    if (!plan.apply_settings) continue;
    plan.apply_settings = [apply = plan.apply_settings, change](const std::string& text,
                                                                Case& files) {
      apply(text, files);
      change(files.rules);
    };
  }
}

bool Cases::has_planned_samples() const {
  return std::ranges::any_of(planned, &CasePlan::is_sample);
}

bool Cases::has_samples() const { return !samples.empty() || has_planned_samples(); }

bool Cases::has_secrets() const {
  return !secrets.empty() || !specs.empty() || !std::ranges::all_of(planned, &CasePlan::is_sample);
}

std::vector<std::shared_ptr<const Cache::Entry>> Problem::cache_entries() const {
  auto entries = cases.storage;
  if (storage) entries.push_back(storage);
  return entries;
}

bool Problem::is_whole() const {
  return std::ranges::all_of(cache_entries(), &Cache::Entry::is_whole);
}

Strings Problem::constraint_arguments() const {
  Strings arguments;
  for (const auto& [key, value] : constraints)
    arguments.push_back(fmt::format("{}={}", key, value));
  return arguments;
}

Strings Problem::generator_arguments(const CaseSpec& spec) const {
  if (inputs.generator_takes_seed) return {std::to_string(spec.seed)};
  Strings arguments = constraint_arguments();
  arguments.insert(arguments.end(), {"family=" + spec.family, fmt::format("size={}", spec.size),
                                     fmt::format("seed={}", spec.seed)});
  arguments.insert(arguments.end(), spec.options.begin(), spec.options.end());
  return arguments;
}

std::string Problem::with_constants(std::string_view text) const {
  if (constants.empty()) return std::string(text);
  return fill_placeholders(text, "{{", "}}", [&](const std::string& key) {
    const auto found = constants.find(key);
    return found == constants.end() ? std::nullopt : std::optional(found->second);
  });
}

const LabelledSolution* Problem::label_of(const fs::path& file) const {
  const auto found = std::find_if(solutions.labelled.begin(), solutions.labelled.end(),
                                  [&](const LabelledSolution& one) { return one.file == file; });
  return found == solutions.labelled.end() ? nullptr : &*found;
}

bool Problem::is_batch() const { return checking.interactor.empty() && has_plain_cases(); }

bool Problem::has_plain_cases() const {
  const auto has_other_input = [](const Case& files) {
    return !files.rules.arguments.empty() || !files.rules.files.empty();
  };
  return checking.passes == 1 &&
         std::none_of(cases.samples.begin(), cases.samples.end(), has_other_input) &&
         std::none_of(cases.secrets.begin(), cases.secrets.end(), has_other_input) &&
         std::ranges::none_of(cases.planned, has_other_input, &CasePlan::files);
}

std::vector<LabelledSolution> with_reference(const Problem& problem) {
  std::vector<LabelledSolution> all = problem.solutions.labelled;
  if (!problem.solutions.reference.empty() &&
      problem.label_of(problem.solutions.reference) == nullptr) {
    all.push_back({problem.solutions.reference, {Verdict::kAccepted}});
  }
  std::stable_partition(all.begin(), all.end(), [&](const LabelledSolution& one) {
    return one.file == problem.solutions.reference;
  });
  return all;
}

}  // namespace spar
