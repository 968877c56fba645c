#include "problem/folder_format.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/error.hpp"
#include "support/files.hpp"

namespace spar {
namespace {

fs::path answer_to(const fs::path& input) {
  // Where there are both, .out is usually what some run printed.
  for (const char* extension : {".ans", ".out"}) {
    fs::path answer = fs::path(input).replace_extension(extension);
    if (is_file(answer)) return answer;
  }
  throw InputError(fmt::format("{0} has no answer. Put {1}.ans or {1}.out beside it.",
                               input.string(), input.stem().string()));
}

}  // namespace

std::vector<Case> cases_in(const fs::path& folder, const std::string& prefix) {
  std::vector<Case> cases;
  for (const fs::path& file : list_folder(folder)) {
    if (file.extension() != ".in") continue;
    cases.push_back({prefix + file.stem().string(), file, answer_to(file)});
  }
  std::sort(cases.begin(), cases.end(), [](const Case& left, const Case& right) {
    return natural_less(left.name, right.name);
  });
  return cases;
}

Problem load_folder_of_cases(const fs::path& folder) {
  Problem problem{.folder = fs::canonical(folder), .samples = cases_in(folder, "")};
  problem.name = problem.title = problem.folder.filename();
  if (problem.samples.empty()) {
    throw InputError(fmt::format(
        "{} holds no problem: it has no problem.json, and no NAME.in with NAME.ans or NAME.out",
        folder.string()));
  }
  return problem;
}

}  // namespace spar
