#include <fmt/format.h>

#include "cli/commands/practice/programs_beside.hpp"
#include "cli/commands/practice/test_cases.hpp"
#include "grading/cases/case_sets.hpp"
#include "store/saved.hpp"
#include "support/fs/files.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

struct CasesOptions : SharedOptions {
  std::optional<std::string> to_remove;
};

bool is_kept_by_spar(const Case& files) {
  return files.name.starts_with(kAdded) || files.name.starts_with(kSaved);
}

/// Whether its files are the user's own, and not those of a problem that lies elsewhere or of a
/// package.
bool is_editable(const Case& files, const Problem& problem, const App& app) {
  if (is_kept_by_spar(files)) return true;
  const bool was_received = !problem.teaching.url.empty() && !problem.cases.has_secrets() &&
                            problem.solutions.folder.empty();
  const bool lies_beside = app.options.problem.empty() && problem.folder.empty();
  const fs::path home = fs::canonical(app.options.file).parent_path();
  const auto is_at_home = [&](const fs::path& file) {
    return file.empty() || is_within(fs::weakly_canonical(file), home);
  };
  return (was_received || lies_beside) && is_at_home(files.input) && is_at_home(files.answer) &&
         !is_within(files.input, fs::weakly_canonical(app.places.cache));
}

/// Empty if it has none. An added case has one even if it has no answer.
fs::path answer_file_of(const Case& files) {
  return is_kept_by_spar(files) ? fs::path(files.input).replace_extension(".ans") : files.answer;
}

Exit remove_case(const std::string& name, const std::vector<Case>& cases, const Problem& problem,
                 App& app) {
  const Case* files = case_called(name, cases);
  if (files == nullptr) refuse_case_name(name, cases);
  if (!is_editable(*files, problem, app))
    throw InputError(fmt::format("{} belongs to the problem, so spar leaves it", files->name));
  for (const fs::path& file : {files->input, answer_file_of(*files)}) {
    if (std::error_code error; !file.empty() && !fs::remove(file, error) && error)
      throw InputError(fmt::format("cannot remove {}: {}", file.string(), error.message()));
  }
  app.print(json::document({{"removed", files->name}}),
            printable_line(fmt::format("Removed {}, which was {}", files->name,
                                       fs::proximate(files->input).string())) +
                ".\n");
  return Exit::kSuccess;
}

json::Json path_or_null(const fs::path& file) {
  return file.empty() ? json::Json() : json::Json(fs::absolute(file).lexically_normal().string());
}

Exit run_cases(const CasesOptions& options, App& app) {
  open_input(options.file);
  const Problem problem = app.problem_to_show();
  std::vector<Case> cases = problem.cases.samples;
  for (Case& files : SavedCases(app.places.data).of(problem.identity()))
    cases.push_back(std::move(files));
  if (options.to_remove) return remove_case(*options.to_remove, cases, problem, app);

  std::string text = cases.empty() ? "There is no case. `spar add` makes one.\n" : "";
  json::Json entries = json::Json::array();
  for (const Case& files : cases) {
    entries.push_back({{"name", files.name},
                       {"input_file", path_or_null(files.input)},
                       {"answer_file", path_or_null(answer_file_of(files))},
                       {"editable", is_editable(files, problem, app)}});
    const fs::path near = fs::proximate(files.input);
    text +=
        printable_line(fmt::format("{:<12} {}{}", files.name,
                                   (near.string().starts_with("..") ? files.input : near).string(),
                                   files.answer.empty() ? " (no answer)" : "")) +
        '\n';
  }
  const auto brute_force = brute_force_beside(options.file, app.languages());
  app.print(json::document({{"problem", problem.name},
                            {"title", problem.title},
                            {"url", problem.teaching.url},
                            {"cases", entries},
                            {"has_secret_cases", problem.cases.has_secrets()},
                            {"needs_brute_force", needs_brute_force(problem) && !brute_force}}),
            text);
  return Exit::kSuccess;
}

}  // namespace

void declare_cases(Usage& usage) {
  CasesOptions& options = usage.runs(run_cases);
  usage.add_source();
  usage.add("--remove NAME", options.to_remove, "Delete this case's files");
}

}  // namespace spar::cli
