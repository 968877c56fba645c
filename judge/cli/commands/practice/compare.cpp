#include <fmt/format.h>

#include <algorithm>

#include "cli/commands/command.hpp"
#include "cli/views/comparison_view.hpp"
#include "cli/views/views.hpp"
#include "support/fs/files.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

struct CompareOptions : SharedOptions {
  Strings files;
  bool all = false;
  std::optional<std::uint64_t> repeats;
  /// Empty if the page is asked for without a name.
  std::optional<std::string> html;
};

constexpr std::uint64_t kUsualRepeats = 5;

/// Empty if no page is wanted. A bad name is refused before the long wait.
fs::path page_file(const CompareOptions& options, const Problem& problem) {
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
std::vector<Candidate> candidates_for(const Problem& problem, const CompareOptions& options,
                                      App& app) {
  std::vector<Candidate> candidates;
  Strings languages{"cpp"};
  const auto is_taken = [&](const std::string& name) {
    return std::any_of(candidates.begin(), candidates.end(),
                       [&](const Candidate& other) { return other.name == name; });
  };
  for (const std::string& file : options.files) {
    if (is_taken(file)) continue;
    candidates.push_back({file, app.source(file, problem)});
    languages.push_back(candidates.back().source.language->name);
  }

  std::vector<Candidate> references = reference_candidates(
      problem, app.context(),
      [&](const Language& language) { return options.all || is_one_of(language.name, languages); });
  if (references.empty())
    references = reference_candidates(problem, app.context(), [](const Language&) { return true; });
  for (Candidate& reference : references) {
    while (is_taken(reference.name)) reference.name.insert(0, "ref/");
    candidates.push_back(std::move(reference));
  }
  if (candidates.empty())
    throw InputError(
        fmt::format("{} has no accepted solution. Name the files to compare.", problem.name));
  return candidates;
}

Exit exit_after(const Benchmark& benchmark) {
  const auto has_failed = [](const Candidate& candidate) {
    return candidate.report &&
           (candidate.report->verdict != Verdict::kAccepted || candidate.report->lacks_verdict());
  };
  return std::any_of(benchmark.candidates.begin(), benchmark.candidates.end(), has_failed)
             ? Exit::kNotAccepted
             : Exit::kSuccess;
}

Exit run_compare(const CompareOptions& options, App& app) {
  Console& console = app.console;
  const auto print = [&](const std::string& text) {
    if (!options.json) console.print(text);
  };
  const Problem problem = app.problem_to_judge(options.files);
  const fs::path page = page_file(options, problem);
  const std::uint64_t repeats = options.repeats.value_or(kUsualRepeats);
  const std::string title = fmt::format("{} · CPU time, the median of {}",
                                        printable_line(problem.name), count_of(repeats, "run"));

  Benchmark benchmark{candidates_for(problem, options, app)};
  judge_candidates(benchmark, problem, app.context());
  print(console.paint(Style::kBold, title) + '\n' + describe_verdicts(benchmark, console));
  time_candidates(benchmark, problem, app.context(), repeats,
                  [&](const FamilyResult& family) { print(describe(family, benchmark, console)); });
  print('\n' +
        console.paint(
            Style::kFaint,
            "Growth n^1 is linear and n^2 quadratic; – is too quick or too noisy to tell.") +
        '\n');
  if (page.empty()) {
    print(console.suggestion("For a page with plots, add", "--html"));
  } else {
    write_whole(page, comparison_page(problem, benchmark, repeats));
    print(fmt::format("Wrote {}.\n", printable_line(page.string())));
  }
  if (options.json) console.print_document(json::compare(problem, benchmark, page));
  return exit_after(benchmark);
}

}  // namespace

void declare_compare(Usage& usage) {
  CompareOptions& options = usage.runs(run_compare);
  usage.add_problem();
  usage.add("FILE", options.files, "Your solutions");
  usage.add("--all", options.all, "The references in every language");
  usage.add("--repeats N", options.repeats, {1, 1000}, "Runs for each median (5)");
  usage.add("--html [PAGE.html]", options.html, "Also write a page with plots").may_lack_value();
  usage.allow_source_as_problem();
  usage.after_parsing([&options](const Strings&) {
    if (!options.stand_in.empty()) options.files.insert(options.files.begin(), options.stand_in);
  });
  usage.add_source_reading();
  usage.add_flags();
  usage.add_rules();
  usage.add_running();
}

}  // namespace spar::cli
