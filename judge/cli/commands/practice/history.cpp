#include "store/history.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <ctime>

#include "cli/commands/command.hpp"
#include "cli/terminal/layout.hpp"
#include "support/fs/files.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

struct HistoryOptions : SharedOptions {
  std::optional<std::uint64_t> limit;
  std::optional<std::uint64_t> source_id;
};

constexpr std::uint64_t kUsuallyListed = 20;

std::string local_time_of(const Submission& submission) {
  std::tm parts{};
  if (strptime(submission.submitted_at.c_str(), "%FT%TZ", &parts) == nullptr) return "?";
  const std::time_t moment = timegm(&parts);
  return format_time("%F %R", *localtime_r(&moment, &parts));
}

std::string outcome_of(const Submission& submission) {
  const std::string place = replace_all(printable_line(submission.failed_case), "secret/", "");
  std::string outcome = place.empty() ? "" : "on " + place;
  if (submission.verdict == Verdict::kAccepted) outcome = to_string(submission.time);
  return submission.by_own_rules ? outcome : "* " + outcome;
}

std::string table_of(const std::vector<Submission>& submissions, const Console& console) {
  if (submissions.empty()) return "No submission yet. `spar submit` records one.\n";
  constexpr std::size_t kWidestName = 23;
  const auto name_in = [](const std::string& path) {
    return clipped(printable_line(fs::path(path).filename().string()), kWidestName);
  };
  const std::size_t ids = std::max<std::size_t>(std::to_string(submissions.front().id).size(), 2);
  std::size_t problems = std::string_view("problem").size();
  std::size_t files = std::string_view("file").size();
  for (const Submission& one : submissions) {
    problems = std::max(problems, display_width(name_in(one.problem)));
    files = std::max(files, display_width(name_in(one.file_name)));
  }
  const auto start_of_row = [&](const std::string& id, const std::string& when,
                                const std::string& problem, const std::string& file) {
    return fmt::format("{:>{}}  {:<16}  {}  {}  ", id, ids, when, padded(problem, problems),
                       padded(file, files));
  };

  std::string text =
      console.paint(Style::kFaint, start_of_row("ID", "when", "problem", "file") + "verdict") +
      '\n';
  std::string legend;
  for (const Submission& one : submissions) {
    const std::string start = start_of_row(std::to_string(one.id), local_time_of(one),
                                           name_in(one.problem), name_in(one.file_name));
    const std::size_t used = display_width(start) + 4;
    text +=
        fmt::format("{}{} {}\n", start,
                    console.paint(one.verdict == Verdict::kAccepted ? Style::kGood : Style::kBad,
                                  padded(code_of(one.verdict), 3)),
                    clipped(outcome_of(one), std::max(console.width(), used + 7) - used));
    if (!one.by_own_rules) legend = "* It was not judged by the problem's own rules alone.\n";
  }
  return text + '\n' + legend +
         console.suggestion("Get a source back:",
                            fmt::format("spar history --source {}", submissions.front().id));
}

void print_submission(std::optional<History>& history, const HistoryOptions& options, App& app) {
  const std::uint64_t id = *options.source_id;
  const std::optional<Submission> found = history ? history->find(id) : std::nullopt;
  if (!found)
    throw InputError(fmt::format("no submission has the ID {}. `spar history` lists them.", id));
  if (options.json) {
    app.console.print_document(json::submission(*found));
  } else {
    app.console.print_source(found->source);
  }
}

void print_latest(std::optional<History>& history, const HistoryOptions& options, App& app) {
  std::string problem;
  if (!options.problem.empty()) {
    Strings known;
    if (history) {
      for (const auto& [identity, standing] : history->standings()) known.push_back(identity);
    }
    problem = app.identity_of(options.problem, known);
  }
  std::vector<Submission> submissions;
  if (history) submissions = history->latest(problem, options.limit.value_or(kUsuallyListed));
  app.print(json::history(submissions), table_of(submissions, app.console));
}

Exit run_history(const HistoryOptions& options, App& app) {
  // Looking makes no database.
  std::optional<History> history;
  if (is_file(History::file_in(app.places.data))) history.emplace(app.places.data);
  if (options.source_id) {
    print_submission(history, options, app);
  } else {
    print_latest(history, options, app);
  }
  return Exit::kSuccess;
}

}  // namespace

void declare_history(Usage& usage) {
  HistoryOptions& options = usage.runs(run_history);
  const auto problem = usage.add_problem().required(false);
  const auto limit =
      usage.add("--limit N", options.limit, {1, 1'000'000'000}, "List this many (20)");
  usage.add("--source ID", options.source_id, {1, kAnyNumber / 2}, "Print a submission's source")
      .excludes(problem)
      .excludes(limit);
}

}  // namespace spar::cli
