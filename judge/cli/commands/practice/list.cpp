#include <fmt/format.h>

#include <algorithm>

#include "cli/commands/command.hpp"
#include "cli/terminal/layout.hpp"
#include "store/history.hpp"
#include "support/fs/files.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

std::map<std::string, Standing> standings_of(App& app) {
  if (!is_file(History::file_in(app.places.data))) return {};
  try {
    return History(app.places.data).standings();
  } catch (const JudgeError& error) {
    app.console.warn(fmt::format("no problem is shown as solved: {}", error.what()));
    return {};
  }
}

std::string mark_of(const ListedProblem& listed, const Console& console) {
  if (listed.standing.best_time) return console.paint(Style::kGood, "✓");
  if (listed.standing.attempts > 0) return console.paint(Style::kBad, "✗");
  return listed.is_next ? "→" : " ";
}

std::string status_of(const Standing& standing) {
  if (standing.best_time) return "best " + to_string(*standing.best_time);
  return standing.attempts > 0 ? count_of(standing.attempts, "attempt") : "";
}

std::string table_of(const std::vector<ListedProblem>& problems, const Console& console) {
  constexpr std::size_t kOtherColumns = 25;
  constexpr std::size_t kLeastTopic = 12;
  std::size_t names = 0;
  std::size_t topics = 0;
  for (const ListedProblem& listed : problems) {
    names = std::max(names, display_width(listed.problem.name));
    topics = std::max(topics, display_width(listed.problem.teaching.topic));
  }
  topics = std::min(topics, std::max(console.width(), names + kOtherColumns + kLeastTopic) - names -
                                kOtherColumns);

  std::string text =
      console.paint(Style::kFaint, fmt::format("  {}  level  {}  status", padded("problem", names),
                                               padded("topic", topics))) +
      '\n';
  std::string next = "\nYou have solved them all.\n";
  for (const ListedProblem& listed : problems) {
    const Problem& problem = listed.problem;
    const std::string topic = clipped(printable_line(problem.teaching.topic), topics);
    const std::string status = status_of(listed.standing);
    text += fmt::format(
        "{} {}  {}{}  {}\n", mark_of(listed, console),
        console.paint(Style::kBold, padded(printable_line(problem.name), names)),
        join(Strings(problem.teaching.difficulty, "●"), ""),
        console.paint(Style::kFaint,
                      join(Strings(Teaching::kHardest - problem.teaching.difficulty, "○"), "")),
        status.empty() ? topic : padded(topic, topics + 2) + status);
    if (listed.is_next) next = '\n' + console.suggestion("Try next:", "spar show " + problem.name);
  }
  const auto is_tried = [](const ListedProblem& listed) { return listed.standing.attempts > 0; };
  if (std::any_of(problems.begin(), problems.end(), is_tried)) return text + next;
  return text + next +
         console.suggestion("New to KMP? Watch it work:", "spar trace ABABDABABC ABABC");
}

Exit run_list(const SharedOptions& /*options*/, App& app) {
  std::map<std::string, Standing> standings = standings_of(app);
  std::vector<ListedProblem> problems;
  bool has_next = false;
  for (const Problem& problem : app.catalog.kit_problems()) {
    const Standing& standing = standings[problem.identity()];
    problems.push_back({problem, standing, !has_next && !standing.best_time});
    has_next = has_next || problems.back().is_next;
  }
  app.print(json::list(problems), table_of(problems, app.console));
  return Exit::kSuccess;
}

}  // namespace

void declare_list(Usage& usage) { usage.runs(run_list); }

}  // namespace spar::cli
