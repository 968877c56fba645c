#include <fmt/core.h>

#include <algorithm>

#include "cli/app.hpp"
#include "cli/commands.hpp"
#include "cli/json.hpp"
#include "store/history.hpp"
#include "support/files.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

std::set<std::string> solved_problems(App& app) {
  if (!is_file(History::file_in(app.places.data))) return {};
  try {
    return History(app.places.data).solved_problems();
  } catch (const JudgeError& error) {
    app.console.warn(fmt::format("no problem is shown as solved: {}", error.what()));
    return {};
  }
}

std::string table_of(const std::vector<ListedProblem>& problems, const Console& console) {
  std::size_t widest = 0;
  for (const ListedProblem& problem : problems) widest = std::max(widest, problem.name.size());
  std::string text;
  for (const ListedProblem& problem : problems) {
    text += fmt::format("{} {}  {}\n", problem.solved ? console.paint(Style::kGood, "✓") : " ",
                        console.paint(Style::kBold, padded(printable_line(problem.name), widest)),
                        printable_line(problem.title));
  }
  return text + console.paint(Style::kFaint, "\nRead one with `spar show NAME`.") + '\n';
}

}  // namespace

Exit run_list(App& app) {
  const std::set<std::string> solved = solved_problems(app);
  std::vector<ListedProblem> problems;
  for (const Problem& problem : app.catalog.kit_problems()) {
    problems.push_back({problem.name, problem.title, solved.contains(problem.identity())});
  }
  if (app.options.json) {
    app.console.print_document(json::list(problems));
  } else {
    app.console.print(table_of(problems, app.console));
  }
  return Exit::kSuccess;
}

}  // namespace spar::cli
