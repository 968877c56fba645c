#include "problem/cases.hpp"

#include <fcntl.h>
#include <fmt/core.h>

#include "problem/generate.hpp"
#include "support/decode.hpp"
#include "support/files.hpp"
#include "support/hash.hpp"

namespace spar {
namespace {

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
    set.cases.push_back(generated_case(recipe, set.storage->folder, "secret/"));
  }
  return set;
}

OpenCase::OpenCase(const Case& files, const Workspace& workspace)
    : input(open_case_file(files.input, files.is_generated, workspace)),
      answer(open_case_file(files.answer, files.is_generated, workspace)) {}

}  // namespace spar
