#include <fmt/format.h>

#include <algorithm>

#include "cli/app.hpp"
#include "cli/commands.hpp"
#include "cli/comparison_page.hpp"
#include "cli/comparison_view.hpp"
#include "json/documents.hpp"
#include "support/files.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

constexpr std::uint64_t kUsualRepeats = 5;

/// Empty if no page is wanted. A bad name is refused before the long wait.
fs::path page_file(const Options& options, const Problem& problem) {
  if (!options.html) return {};
  fs::path page = options.html->empty() ? problem.name + "-compare.html" : *options.html;
  // In `--html mine.cpp`, the source would be taken for the page.
  if (!is_one_of(to_lower(page.extension().string()), {".html", ".htm"})) {
    throw InputError(
        fmt::format("--html takes a name that ends in .html, not '{}'. Put your files before it.",
                    page.string()));
  }
  if (is_folder(page) || !is_folder(fs::absolute(page).parent_path())) {
    throw InputError(fmt::format("cannot write '{}': {}", page.string(),
                                 is_folder(page) ? "it is a folder" : "there is no such folder"));
  }
  return page;
}

/// The user's own come first. The references are those in C++ and in the user's languages.
std::vector<Entrant> entrants_for(const Problem& problem, App& app) {
  std::vector<Entrant> entrants;
  Strings languages{"cpp"};
  const auto is_taken = [&](const std::string& name) {
    return std::any_of(entrants.begin(), entrants.end(),
                       [&](const Entrant& other) { return other.name == name; });
  };
  for (const std::string& file : app.options.files) {
    if (is_taken(file)) continue;
    entrants.push_back({file, app.source(file, problem)});
    languages.push_back(entrants.back().source.language->name);
  }

  std::vector<Entrant> references =
      reference_entrants(problem, app.workshop(), [&](const Language& language) {
        return app.options.all || is_one_of(language.name, languages);
      });
  if (references.empty())
    references = reference_entrants(problem, app.workshop(), [](const Language&) { return true; });
  for (Entrant& reference : references) {
    while (is_taken(reference.name)) reference.name.insert(0, "ref/");
    entrants.push_back(std::move(reference));
  }
  if (entrants.empty())
    throw InputError(
        fmt::format("{} has no accepted solution. Name the files to compare.", problem.name));
  return entrants;
}

Exit exit_after(const Race& race) {
  const auto has_failed = [](const Entrant& entrant) {
    return entrant.report &&
           (entrant.report->verdict != Verdict::kAccepted || entrant.report->lacks_verdict());
  };
  return std::any_of(race.entrants.begin(), race.entrants.end(), has_failed) ? Exit::kNotAccepted
                                                                             : Exit::kSuccess;
}

}  // namespace

Exit run_compare(App& app) {
  const Options& options = app.options;
  Console& console = app.console;
  const auto print = [&](const std::string& text) {
    if (!options.json) console.print(text);
  };
  const Problem problem = app.problem_to_judge();
  const fs::path page = page_file(options, problem);
  const std::uint64_t repeats = options.count.value_or(kUsualRepeats);
  const std::string title = fmt::format("{} · CPU time, the median of {}",
                                        printable_line(problem.name), count_of(repeats, "run"));

  const Race race = compare_solutions(
      entrants_for(problem, app), problem, app.workshop(), repeats, [&](const Race& so_far) {
        print(so_far.heats.empty()
                  ? console.paint(Style::kBold, title) + '\n' + describe_verdicts(so_far, console)
                  : describe(so_far.heats.back(), so_far, console));
      });
  print('\n' +
        console.paint(
            Style::kFaint,
            "Growth n^1 is linear and n^2 quadratic; – is too quick or too noisy to tell.") +
        '\n');
  if (page.empty()) {
    print(console.suggestion("For a page with plots, add", "--html"));
  } else {
    write_whole(page, comparison_page(problem, race, repeats));
    print(fmt::format("Wrote {}.\n", printable_line(page.string())));
  }
  if (options.json) console.print_document(json::compare(problem, race, page));
  return exit_after(race);
}

}  // namespace spar::cli
