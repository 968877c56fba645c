#include "problem/cases.hpp"

#include <fcntl.h>
#include <fmt/core.h>

#include "problem/generate.hpp"
#include "support/decode.hpp"
#include "support/files.hpp"
#include "support/hash.hpp"

namespace spar {
namespace {

constexpr const char* kSecret = "secret/";

/// Covers all that decides the bytes of the cases, and whether they are valid.
std::string key_of(const Problem& problem, const Workshop& workshop) {
  Strings parts{"cases", digest(problem.constraint_arguments())};
  for (const fs::path& file : {problem.generator, problem.validator, problem.reference}) {
    if (file.empty()) {
      parts.emplace_back();
      continue;
    }
    const Source source = problem.read_program(file, workshop.languages);
    parts.push_back(digest({source.fingerprint(), digest(source.language->flags)}));
  }
  for (const Recipe& recipe : problem.recipes) {
    parts.insert(parts.end(), {recipe.name, recipe.text.value_or(""), digest(recipe.options),
                               fmt::format("{} {} {}", recipe.family, recipe.size, recipe.seed)});
  }
  return digest(parts);
}

Fd open_case_file(const fs::path& path, bool is_generated, const Workspace& workspace) {
  if (is_generated) return open_file(path, O_RDONLY);
  Fd original = open_input(path);
  if (!needs_decoding(original)) return original;
  Fd decoded = workspace.new_file();
  decode(original, [&](std::string_view piece) { write_all(decoded, piece); });
  return decoded;
}

}  // namespace

CaseSet all_cases(const Problem& problem, const Workshop& workshop) {
  CaseSet set{problem.samples};
  if (problem.recipes.empty()) return set;
  set.storage = workshop.cache.obtain(key_of(problem, workshop), [&](const fs::path& folder) {
    CaseMaker(problem, workshop).make(problem.recipes, folder);
  });
  for (const Recipe& recipe : problem.recipes) {
    set.cases.push_back(generated_case(recipe, set.storage->folder, kSecret));
  }
  return set;
}

CaseSet samples_and(const std::vector<Case>& saved, const Problem& problem,
                    const Workshop& workshop) {
  CaseSet set{problem.samples};
  if (saved.empty() || problem.reference.empty()) {
    set.cases.insert(set.cases.end(), saved.begin(), saved.end());
    return set;
  }
  Strings parts{"answers", key_of(problem, workshop)};
  for (const Case& files : saved) parts.insert(parts.end(), {files.input, stamp_of(files.input)});
  set.storage = workshop.cache.obtain(digest(parts), [&](const fs::path& folder) {
    const CaseMaker maker(problem, workshop);
    for (const Case& files : saved) {
      const Fd input = open_file(files.input, O_RDONLY);
      if (maker.objection_to(input)) continue;
      maker.answer(files.name, input, folder / files.answer.filename());
    }
  });
  for (Case files : saved) {
    files.answer = set.storage->folder / files.answer.filename();
    if (is_file(files.answer)) {
      set.cases.push_back(std::move(files));
    } else {
      workshop.progress.warn(files.name + " is no longer a valid input, so it is left out");
    }
  }
  return set;
}

std::optional<Recipe> recipe_of(const Case& files, const Problem& problem) {
  for (const Recipe& recipe : problem.recipes) {
    if (files.name == kSecret + recipe.name) return recipe;
  }
  return std::nullopt;
}

OpenCase::OpenCase(const Case& files, const Workspace& workspace)
    : input(open_case_file(files.input, files.is_generated, workspace)),
      answer(open_case_file(files.answer, files.is_generated, workspace)) {}

}  // namespace spar
