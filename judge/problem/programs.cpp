#include "problem/programs.hpp"

#include <fmt/format.h>

#include "support/files.hpp"
#include "toolchain/assemble.hpp"
#include "toolchain/lexer.hpp"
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

/// What the problem adds to each submission in a language.
Files additions_for(const Language& language, const Problem& problem, const Languages& languages) {
  if (problem.include_folder.empty()) return {};
  for (const std::string& code : {package_code_of(language), std::string("default")}) {
    if (!is_folder(problem.include_folder / code)) continue;
    Files files = read_files(problem.include_folder / code, languages);
    for (auto& [file, text] : files) text = problem.with_constants(text);
    return files;
  }
  return {};
}

Source with_additions(Source source, Files additions, const Problem& problem) {
  source.named_files = problem.named_files;
  return additions.empty() ? source : with_files(std::move(source), std::move(additions));
}

bool has_number(std::string_view code, std::string_view number) {
  for (auto at = code.find(number); at != std::string_view::npos; at = code.find(number, at + 1)) {
    const std::size_t end = at + number.size();
    if ((at == 0 || !is_word(code[at - 1])) && (end == code.size() || !is_word(code[end])))
      return true;
  }
  return false;
}

}  // namespace

Source read_program(const fs::path& path, const Problem& problem, const Languages& languages) {
  return read_any(path, problem, languages, {});
}

Source read_solution(const LabelledSolution& solution, const Problem& problem,
                     const Languages& languages) {
  const Source source = read_any(solution.file, problem, languages, solution);
  return with_additions(source, additions_for(*source.language, problem, languages), problem);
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
  Files additions = additions_for(*source.language, problem, languages);
  if (additions.contains(source.name)) {
    throw InputError(fmt::format("{} adds its own {} to each submission. Give yours another name.",
                                 problem.name, source.name));
  }
  return with_additions(std::move(source), std::move(additions), problem);
}

Source read_reference(const Problem& problem, const Languages& languages) {
  Source source = read_solution(with_reference(problem).front(), problem, languages);
  source.named_files.are_optional = true;
  return source;
}

Convention guess_convention(const Source& source) {
  std::string code = code_only(source.text, source.language->syntax);
  for (const auto& [name, text] : source.local_files) {
    if (name.ends_with("testlib.h")) return Convention::kTestlib;
    code += '\n' + code_only(text, source.language->syntax);
  }
  return has_number(code, "42") && has_number(code, "43") ? Convention::kKattis
                                                          : Convention::kTestlib;
}

}  // namespace spar
