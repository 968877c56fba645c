#include <fmt/format.h>

#include "cli/app.hpp"
#include "cli/command_line.hpp"
#include "cli/commands.hpp"
#include "cli/layout.hpp"
#include "json/documents.hpp"
#include "problem/scaffold.hpp"
#include "support/unicode.hpp"

namespace spar::cli {

Exit run_create(App& app) {
  const fs::path folder = app.options.out;
  if (folder.empty()) throw InputError("create needs a name for the new problem's folder");
  const Strings files = scaffold_problem(app.catalog.scaffold(), folder);
  if (app.options.json) {
    app.console.print_document(json::created(folder, files));
    return Exit::kSuccess;
  }
  // A bare name could be one of the kit's.
  const std::string path = shell_word(folder.has_parent_path() ? folder : "." / folder);
  app.console.print(fmt::format("Wrote a small, whole problem to {}. Change it into yours.\n{}\n",
                                printable_line(folder.string()), indented(join(files, "\n"))) +
                    app.console.suggestion("Check it:", "spar verify " + path) +
                    app.console.suggestion("After a change to its cases:",
                                           "spar verify --update-digests " + path) +
                    app.console.suggestion("Find what they miss:", "spar verify --mutate " + path));
  return Exit::kSuccess;
}

}  // namespace spar::cli
