#include "problem/cases.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include "problem/generate.hpp"
#include "problem/programs.hpp"
#include "support/decode.hpp"
#include "support/files.hpp"
#include "support/hash.hpp"
#include "support/parallel.hpp"
#include "support/parcel.hpp"

namespace spar {
namespace {

constexpr const char* kSecret = "secret/";

/// Covers all that decides the bytes of the cases, and whether they are valid.
std::string key_of(const Problem& problem, const Workshop& workshop) {
  Strings parts{"cases", digest(problem.constraint_arguments()),
                problem.interactor.empty() ? "batch" : "interactive"};
  const auto add = [&](const Source& source) {
    parts.push_back(digest({source.fingerprint(), digest(source.language->flags),
                            source.named_files.input, source.named_files.output}));
  };
  if (!problem.reference.empty()) add(read_reference(problem, workshop.languages));
  if (!problem.generator.empty()) add(read_program(problem.generator, problem, workshop.languages));
  for (const fs::path& validator : problem.validators) {
    add(read_program(validator, problem, workshop.languages));
  }
  for (const Recipe& recipe : problem.recipes) {
    parts.insert(parts.end(), {recipe.name, recipe.text.value_or(""), digest(recipe.options),
                               fmt::format("{} {} {}", recipe.family, recipe.size, recipe.seed)});
  }
  return digest(parts);
}

Fd open_case_file(const fs::path& path, bool is_verbatim, const Workspace& workspace) {
  if (path.empty()) return workspace.new_file();
  if (is_verbatim) return open_file(path, O_RDONLY);
  Fd original = open_input(path);
  if (!needs_decoding(original)) return original;
  Fd decoded = workspace.new_file();
  decode(original, [&](std::string_view piece) { write_all(decoded, piece); });
  return decoded;
}

/// Has the reference answer the cases that have no answer. Those that the validators refuse are
/// left out, with a warning.
void supply_answers(CaseSet& set, const Problem& problem, const Workshop& workshop) {
  std::vector<Case*> open;
  Strings parts{"answers"};
  for (Case& files : set.cases) {
    if (!files.answer.empty()) continue;
    open.push_back(&files);
    parts.insert(parts.end(), {fs::absolute(files.input), stamp_of(files.input)});
  }
  if (open.empty() || problem.reference.empty()) return;
  parts.push_back(key_of(problem, workshop));
  const auto fill = [&](const fs::path& folder) {
    const CaseMaker maker(problem, workshop);
    for_each_index(open.size(), workshop.jobs, [&](std::size_t index) {
      const OpenCase files(*open[index], workshop.cache.workspace());
      if (maker.validators().objection_to(files.input, files.rules)) return;
      maker.answer(open[index]->name, files.input, folder / std::to_string(index));
    });
  };
  const fs::path folder =
      set.storage.emplace_back(workshop.cache.obtain(digest(parts), fill)).folder;
  for (std::size_t index = 0; index < open.size(); ++index) {
    if (const fs::path answer = folder / std::to_string(index); is_file(answer)) {
      open[index]->answer = answer;
    } else {
      workshop.progress.warn(open[index]->name + " is not a valid input, so it is left out");
    }
  }
  set.missing += std::erase_if(set.cases, [](const Case& files) { return files.answer.empty(); });
}

}  // namespace

CaseSet all_cases(const Problem& problem, const Workshop& workshop) {
  CaseSet set{.is_whole = true, .missing = problem.missing_secrets};
  if (problem.samples_count) {
    set.cases = problem.samples;
    set.missing += problem.missing_samples;
  }
  set.cases.insert(set.cases.end(), problem.secrets.begin(), problem.secrets.end());
  supply_answers(set, problem, workshop);
  if (problem.recipes.empty()) return set;
  const auto fill = [&](const fs::path& folder) {
    CaseMaker(problem, workshop).make(problem.recipes, folder);
  };
  set.storage.push_back(workshop.cache.obtain(key_of(problem, workshop), fill));
  for (const Recipe& recipe : problem.recipes) {
    set.cases.push_back(generated_case(recipe, set.storage.back().folder, kSecret));
  }
  return set;
}

CaseSet samples_and(const std::vector<Case>& saved, const Problem& problem,
                    const Workshop& workshop) {
  CaseSet set{.cases = problem.samples, .missing = problem.missing_samples};
  for (Case files : saved) {
    files.rules = problem.usual_rules;
    if (!problem.reference.empty()) files.answer.clear();
    set.cases.push_back(std::move(files));
  }
  supply_answers(set, problem, workshop);
  return set;
}

std::optional<Recipe> recipe_of(const Case& files, const Problem& problem) {
  for (const Recipe& recipe : problem.recipes) {
    if (files.name == kSecret + recipe.name) return recipe;
  }
  return std::nullopt;
}

OpenCase::OpenCase(const Case& files, const Workspace& workspace)
    : input(open_case_file(files.input, files.is_verbatim, workspace)),
      answer(open_case_file(files.answer, files.is_verbatim, workspace)),
      has_answer(!files.answer.empty()),
      rules(files.rules) {}

Fd files_of(const CaseRules& rules, const Workspace& workspace) {
  if (rules.files.empty()) return {};
  Fd parcel = workspace.new_file();
  pack_tree(parcel, "", rules.files);
  return parcel;
}

}  // namespace spar
