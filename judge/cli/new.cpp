#include <fmt/format.h>

#include "cli/app.hpp"
#include "cli/command_line.hpp"
#include "cli/commands.hpp"
#include "json/documents.hpp"
#include "problem/starter.hpp"
#include "support/files.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
Exit run_new(App& app) {
  const Problem problem = app.problem();
  const Language& language = app.starter_language();
  Options next = app.options;
  if (next.file.empty()) {
    next.file = problem.name + (language.extensions.empty() ? "" : language.extensions.front());
    if (next.file.starts_with('-')) next.file.insert(0, "./");
  }
  if (app.languages().claiming(next.file) == &language) next.language.reset();

  const std::string model = app.template_for(language);
  if (!write_if_absent(next.file, starter_for(problem.input, language, model))) {
    throw InputError(
        fmt::format("'{}' exists, and was left as it is. For another file: spar new {} FILE",
                    next.file, shell_word(next.problem)));
  }
  const bool can_read = starter_reads(problem.input, language);
  const bool reads = can_read && contains(model, kReadingMark);
  if (can_read && !reads) {
    app.console.warn(fmt::format(
        "your template has no line with `{}`, to say where the input is read", kReadingMark));
  }

  if (app.options.json) {
    app.console.print_document(json::started(problem, language, next.file, reads));
  } else {
    app.console.print(
        fmt::format("Wrote {}{}.\n", printable_line(next.file),
                    reads ? ", which already reads the input" : "") +
        app.console.suggestion("Try it:", command_like(next, "test")) +
        app.console.suggestion("Or on every save:", command_like(next, "test --watch")));
  }
  return Exit::kSuccess;
}

}  // namespace spar::cli
