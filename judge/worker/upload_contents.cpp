#include "worker/upload_contents.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "problem/formats/folder_format.hpp"
#include "problem/formats/loaders.hpp"
#include "support/fs/files.hpp"
#include "support/unicode.hpp"

namespace spar::online {
namespace {

/// Without the links to folders, which can lead in a circle, and without what macOS adds.
std::vector<fs::path> packed_in(const fs::path& folder) {
  std::vector<fs::path> entries = list_folder(folder);
  std::erase_if(entries, [](const fs::path& entry) {
    return entry.filename() == "__MACOSX" || (fs::is_symlink(entry) && is_folder(entry));
  });
  return entries;
}

bool has_stem(const fs::path& path, const Strings& stems) {
  return is_one_of(to_lower(path.stem().string()), stems);
}

bool is_statement_file(const fs::path& path) {
  return has_stem(path, {"statement", "problem"}) &&
         is_one_of(to_lower(path.extension().string()), {".md", ".tex", ".pdf"});
}

bool is_called_solution(const fs::path& path) {
  return has_stem(path, {"solution", "sol", "reference"}) && is_file(path);
}

bool is_samples_folder(const fs::path& path) {
  return has_stem(path, {"sample", "samples", "example", "examples"}) && is_folder(path);
}

/// Adds the problems in and under a folder. Returns whether cases are left that belong to none.
bool gather_problems(const fs::path& folder, bool is_under_statement,
                     std::vector<fs::path>& found) {
  if (has_manifest(folder)) {
    found.push_back(folder);
    return false;
  }
  const std::vector<fs::path> entries = packed_in(folder);
  const bool has_statement = std::ranges::any_of(entries, is_statement_file);
  bool has_cases = false;
  for (const fs::path& entry : entries) {
    has_cases |=
        is_folder(entry)
            ? gather_problems(entry, is_under_statement || has_statement, found)
            : read_case_path(folder.filename() / entry.filename()).part == CaseFile::Part::kInput;
  }
  // Folders with nothing but cases may be the subtasks of one problem.
  const bool has_parts = std::ranges::any_of(entries, is_called_solution) ||
                         std::ranges::any_of(entries, is_samples_folder);
  const bool is_part = is_under_statement || is_usual_folder(folder.filename());
  if (!has_cases || !(has_statement || (has_parts && !is_part))) return has_cases;
  found.push_back(folder);
  return false;
}

void take_programs(const fs::path& folder, Problem& problem, const Languages& languages,
                   Strings& unused) {
  Solutions& solutions = problem.solutions;
  for (const fs::path& entry : packed_in(folder)) {
    if (is_folder(entry)) {
      take_programs(entry, problem, languages, unused);
    } else if (languages.claiming(entry) == nullptr ||
               std::ranges::count(problem.teaching.attachments, entry) > 0) {
      continue;
    } else if (folder == problem.folder && is_called_solution(entry)) {
      if (solutions.reference.empty()) solutions.reference = entry;
      solutions.folder = folder;
      solutions.labelled.push_back({entry, {Verdict::kAccepted}});
    } else {
      unused.push_back(printable_line(entry.lexically_relative(problem.folder).string()));
    }
  }
}

}  // namespace

void require_one_problem(const fs::path& folder) {
  std::vector<fs::path> found;
  gather_problems(folder, false, found);
  if (found.size() < 2) return;
  Strings places;
  for (const fs::path& one : found)
    places.push_back(one == folder ? "its top folder" : one.lexically_relative(folder).string());
  throw InputError(fmt::format("the archive holds {} problems: {}. Upload each by itself.",
                               found.size(), without_middle(join(places, ", "), 200)));
}

void find_extras(Problem& problem, const Languages& languages) {
  for (const auto& [name, path] : {std::pair{"hints.md", &problem.teaching.hints},
                                   std::pair{"editorial.md", &problem.teaching.editorial}}) {
    if (path->empty() && is_file(problem.folder / name)) *path = problem.folder / name;
  }
  if (!problem.cases.are_all_samples) return;
  Strings unused;
  take_programs(problem.folder, problem, languages, unused);
  if (unused.empty()) return;
  problem.warnings.push_back(fmt::format(
      "These programs are not used: {}. In a plain folder, a right solution lies at the top, with "
      "a name such as solution.cpp. A checker or a generator needs a package.",
      without_middle(join(unused, ", "), 200)));
}

}  // namespace spar::online
