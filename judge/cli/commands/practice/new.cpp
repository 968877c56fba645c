#include <fmt/format.h>

#include <algorithm>

#include "cli/commands/command.hpp"
#include "cli/commands/practice/starter_options.hpp"
#include "problem/programs.hpp"
#include "problem/source_link.hpp"
#include "problem/starter/starter.hpp"
#include "problem/starter/template_marks.hpp"
#include "support/fs/files.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

/// A starter is a whole program, which not every problem takes.
void warn_of_misfit(const Source& starter, const Problem& problem, App& app) {
  const auto has_main = [](const auto& file) { return has_word(file.second, "main"); };
  try {
    const Source whole = as_submission(starter, problem, app.languages());
    if (whole.text == starter.text && std::ranges::none_of(whole.local_files, has_main)) return;
    app.console.warn(problem.name +
                     " brings its own main. Write only the functions that its statement asks for.");
  } catch (const InputError& refusal) {
    app.console.warn(refusal.what());
  }
}

/// Returns whether the new source can now be named alone.
bool link_to_problem(const SharedOptions& options, const Problem& problem, App& app) {
  SourceLink::remove_for(options.file);
  if (options.problem.empty()) return true;
  // In the problem's own folder it needs no link.
  if (fs::canonical(options.file).parent_path() == problem.identity() &&
      has_manifest(problem.folder))
    return true;
  try {
    SourceLink{problem.is_in_kit ? problem.name : options.problem, options.cases_only}.save_for(
        options.file, problem.is_in_kit);
    return true;
  } catch (const InputError& error) {
    app.console.warn(fmt::format("spar cannot note which problem it is for: {}", error.what()));
    return false;
  }
}

Exit run_new(const StarterOptions& options, App& app) {
  const Problem problem = app.problem_to_show();
  const auto settings =
      FolderSettings::of(fs::path(options.file).parent_path(), app.languages(), app.console);
  const Language& language = options.starter_language(options.file, settings, app);
  SharedOptions next = options;
  if (next.file.empty()) {
    next.file = problem.name + (language.extensions.empty() ? "" : language.extensions.front());
    if (next.file.starts_with('-')) next.file.insert(0, "./");
  }
  next.shape.reset();
  if (app.languages().claiming(next.file) == &language) next.language.reset();

  const std::string model =
      with_problems_facts(options.template_for(language, settings, app), problem);
  const std::string code = options.reading_for(problem, language, app);
  const Source bare{&language, next.file, starter_for(model, code)};
  warn_of_misfit(bare, problem, app);
  if (!write_if_absent(next.file, bare.text)) {
    throw InputError(
        fmt::format("'{}' exists, and was left as it is. For another file: spar new {} FILE",
                    next.file, shell_word(next.problem_as_given())));
  }
  next.stand_in = link_to_problem(next, problem, app) ? next.file : "";
  const bool can_read = !code.empty();
  const bool reads = can_read && contains(model, kReadingMark);
  if (can_read && !reads) {
    app.console.warn(fmt::format(
        "your template has no line with `{}`, to say where the input is read", kReadingMark));
  }

  const bool is_inferred = reads && problem.teaching.input.empty() && problem.inputs.shape.empty();
  const char* advice =
      is_inferred ? "That code follows the samples. Check it against the statement.\n" : "";

  app.print(json::document({{"problem", problem.name},
                            {"language", language.name},
                            {"file", next.file},
                            {"reads_input", reads}}),
            fmt::format("Wrote {}{}.\n", printable_line(next.file),
                        reads ? ", which already reads the input" : "") +
                advice + app.console.suggestion("Try it:", command_like(next, "test")) +
                app.console.suggestion("Or on every save:", command_like(next, "test --watch")));
  return Exit::kSuccess;
}

}  // namespace

void declare_new(Usage& usage) {
  StarterOptions& options = usage.runs(run_new);
  usage.add_problem();
  usage.allow_source_as_problem();
  usage.add("FILE", options.file, "The file to write (PROBLEM.cpp)");
  usage.add("--shape FILE", options.shape, "Read the input by this shape");
  options.declare(usage, "The language (by FILE's extension, or cpp)");
}

}  // namespace spar::cli
