#include "problem/programs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "support/fs/files.hpp"
#include "toolchain/languages/toolchain.hpp"
#include "toolchain/sources/assemble.hpp"
#include "toolchain/sources/lexer.hpp"
#include "toolchain/sources/mentions.hpp"

namespace spar {
namespace {

/// A language's name in the package format.
std::string package_code_of(const Language& language) {
  return language.syntax == Syntax::kPython ? "python3" : language.name;
}

const Library* library_for(const Language& language) {
  static const std::array kLibraries{Library{"c",
                                             "cgmp",
                                             {"gmp.h"},
                                             {"-lgmp"},
                                             "#include <gmp.h>\nint main(void) { return 0; }\n",
                                             "libgmp-dev"},
                                     Library{"cpp",
                                             "cppgmp",
                                             {"gmp.h", "gmpxx.h"},
                                             {"-lgmpxx", "-lgmp"},
                                             "#include <gmpxx.h>\nint main() {}\n",
                                             "libgmp-dev"},
                                     Library{"python3",
                                             "python3numpy",
                                             {"numpy.py", "scipy.py"},
                                             {},
                                             "import numpy\n",
                                             "python3-numpy"}};
  const auto* const found =
      std::ranges::find(kLibraries, package_code_of(language), &Library::plain_code);
  return found == kLibraries.end() ? nullptr : found;
}

/// The codes under which a problem takes a source, the most fitting first.
Strings codes_for(const Source& source, const Problem& problem) {
  Strings codes{package_code_of(*source.language)};
  if (const Library* library = library_for(*source.language)) {
    const bool is_only_way = !problem.submitting.languages.empty() &&
                             !is_one_of(codes.front(), problem.submitting.languages);
    if (is_only_way || library_used_by(source) != nullptr)
      codes.insert(codes.begin(), library->code);
  }
  return codes;
}

const Language& language_with_code(const std::string& code, const Languages& languages) {
  for (const Language& language : languages.all()) {
    const Library* library = library_for(language);
    if (package_code_of(language) == code || (library != nullptr && library->code == code)) {
      return language;
    }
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
Files additions_for(const Source& source, const Problem& problem, const Languages& languages) {
  if (problem.submitting.include_folder.empty()) return {};
  Strings codes = codes_for(source, problem);
  codes.emplace_back("default");
  for (const std::string& code : codes) {
    if (!is_folder(problem.submitting.include_folder / code)) continue;
    Files files = read_files(problem.submitting.include_folder / code, languages);
    for (auto& [file, text] : files) text = problem.with_constants(text);
    return files;
  }
  return {};
}

Source with_additions(Source source, Files additions, const Problem& problem) {
  source.named_files = problem.named_files;
  source.compile_time = problem.submitting.compile_time;
  if (!additions.empty()) source = with_files(std::move(source), std::move(additions));
  const Library* library = problem.submitting.offers_libraries ? library_used_by(source) : nullptr;
  if (library != nullptr) source.libraries = library->link_flags;
  return source;
}

}  // namespace

const Library* library_used_by(const Source& source) {
  const Library* library = library_for(*source.language);
  if (library == nullptr) return nullptr;
  const auto uses_it = [&](const std::string& text) {
    const bool is_python = source.language->syntax == Syntax::kPython;
    return std::ranges::any_of(
        is_python ? imported_files(text) : included_files(text),
        [&](const Mention& one) { return is_one_of(one.path, library->files); });
  };
  const bool is_used = uses_it(source.text) ||
                       std::ranges::any_of(source.local_files,
                                           [&](const auto& file) { return uses_it(file.second); });
  return is_used ? library : nullptr;
}

Source read_program(const fs::path& path, const Problem& problem, const Languages& languages) {
  return read_any(path, problem, languages, {});
}

Source read_solution(const LabelledSolution& solution, const Problem& problem,
                     const Languages& languages) {
  const Source source = read_any(solution.file, problem, languages, solution);
  return with_additions(source, additions_for(source, problem, languages), problem);
}

Source as_submission(Source source, const Problem& problem, const Languages& languages) {
  const auto is_taken = [&](const std::string& code) {
    return is_one_of(code, problem.submitting.languages);
  };
  if (!problem.submitting.languages.empty() &&
      std::ranges::none_of(codes_for(source, problem), is_taken)) {
    throw InputError(fmt::format("{} takes no {}, only: {}", problem.name, source.language->title,
                                 join(problem.submitting.languages, " ")));
  }
  Bytes size{source.text.size()};
  for (const auto& [file, text] : source.local_files) size += {text.size()};
  if (problem.submitting.code_limit && size > *problem.submitting.code_limit) {
    throw InputError(fmt::format("{} is {}, and {} takes at most {}", source.name, to_string(size),
                                 problem.name, to_string(*problem.submitting.code_limit)));
  }
  Files additions = additions_for(source, problem, languages);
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
  return has_word(code, "42") && has_word(code, "43") ? Convention::kKattis : Convention::kTestlib;
}

}  // namespace spar
