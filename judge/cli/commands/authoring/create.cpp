#include <fmt/format.h>

#include "cli/commands/command.hpp"
#include "cli/terminal/layout.hpp"
#include "problem/catalog.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

struct CreateOptions : SharedOptions {
  std::string out;
};

Exit run_create(const CreateOptions& options, App& app) {
  const fs::path folder = options.out;
  if (folder.empty()) throw InputError("create needs a name for the new problem's folder");
  const Strings files = scaffold_problem(app.catalog.scaffold(), folder);
  // A bare name could be one of the kit's.
  const std::string path = shell_word(folder.has_parent_path() ? folder : "." / folder);
  app.print(json::document({{"folder", folder.string()}, {"files", files}}),
            fmt::format("Wrote a small, whole problem to {}. Change it into yours.\n{}\n",
                        printable_line(folder.string()), indented(join(files, "\n"))) +
                app.console.suggestion("Check it:", "spar verify " + path) +
                app.console.suggestion("After a change to its cases:",
                                       "spar verify --update-digests " + path) +
                app.console.suggestion("Find what they miss:", "spar verify --mutate " + path));
  return Exit::kSuccess;
}

}  // namespace

void declare_create(Usage& usage) {
  CreateOptions& options = usage.runs(run_create);
  usage.add("NAME", options.out, "The new problem's folder").required();
}

}  // namespace spar::cli
