#include "problem/programs.hpp"

#include <fmt/core.h>

#include "support/files.hpp"
#include "toolchain/assemble.hpp"
#include "toolchain/toolchain.hpp"

namespace spar {
namespace {

/// A language's name in the package format.
std::string package_code_of(const Language& language) {
  return language.syntax == Syntax::kPython ? "python3" : language.name;
}

const Language& language_with_code(const std::string& code, const Languages& languages) {
  for (const Language& language : languages.all()) {
    if (package_code_of(language) == code) return language;
  }
  throw MissingTool(fmt::format("spar knows no language {}. The config file can add one.", code));
}

Source read_any(const fs::path& path, const Problem& problem, const Languages& languages,
                const LabelledSolution& hints) {
  const std::string name = path.filename();
  const bool is_single = !is_folder(path);
  Files files = is_single ? Files{{name, read_start(open_input(path), kibibytes(1))}}
                          : read_files(path, languages);
  Source source;
  if (!is_single && (files.contains("build") || files.contains("run"))) {
    source = scripted_source(name, std::move(files));
  } else {
    const Language& language = hints.language.empty()
                                   ? language_of(name, files, languages)
                                   : language_with_code(hints.language, languages);
    source = is_single ? read_source(path, language, problem.shared_code)
                       : with_files({&language, name}, std::move(files), hints.entry_point);
  }
  source.text = problem.with_constants(source.text);
  for (auto& [file, text] : source.local_files) text = problem.with_constants(text);
  return source;
}

Source with_additions(Source source, const Problem& problem, const Languages& languages) {
  source.named_files = problem.named_files;
  if (problem.include_folder.empty()) return source;
  for (const std::string& code : {package_code_of(*source.language), std::string("default")}) {
    if (!is_folder(problem.include_folder / code)) continue;
    Files files = read_files(problem.include_folder / code, languages);
    for (auto& [file, text] : files) text = problem.with_constants(text);
    return with_files(std::move(source), std::move(files));
  }
  return source;
}

}  // namespace

Source read_program(const fs::path& path, const Problem& problem, const Languages& languages) {
  return read_any(path, problem, languages, {});
}

Source read_solution(const LabelledSolution& solution, const Problem& problem,
                     const Languages& languages) {
  return with_additions(read_any(solution.file, problem, languages, solution), problem, languages);
}

Source as_submission(Source source, const Problem& problem, const Languages& languages) {
  if (!problem.languages.empty() &&
      !is_one_of(package_code_of(*source.language), problem.languages)) {
    throw InputError(fmt::format("{} takes no {}, only: {}", problem.name, source.language->title,
                                 join(problem.languages, " ")));
  }
  Bytes size{source.text.size()};
  for (const auto& [file, text] : source.local_files) size += {text.size()};
  if (problem.code_limit && size > *problem.code_limit) {
    throw InputError(fmt::format("{} is {}, and {} takes at most {}", source.name, to_string(size),
                                 problem.name, to_string(*problem.code_limit)));
  }
  return with_additions(std::move(source), problem, languages);
}

Source read_reference(const Problem& problem, const Languages& languages) {
  Source source = read_solution(with_reference(problem).front(), problem, languages);
  source.named_files.are_optional = true;
  return source;
}

}  // namespace spar
