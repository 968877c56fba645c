#include "store/saved.hpp"

#include <fmt/format.h>

#include "cli/commands/command.hpp"
#include "cli/terminal/layout.hpp"
#include "support/fs/files.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

struct SavedOptions : SharedOptions {
  bool clear = false;
  bool all = false;
};

std::string listing_of(const std::vector<SavedCase>& cases, const Console& console) {
  if (cases.empty()) return "No case is saved.\n";
  std::string text;
  const std::string* owner = nullptr;
  for (const SavedCase& saved : cases) {
    if (owner == nullptr || *owner != saved.owner) {
      owner = &saved.owner;
      text += fmt::format(
          "{}{}\n{}\n", text.empty() ? "" : "\n",
          console.paint(Style::kBold, printable_line(*owner)),
          console.paint(Style::kFaint, printable_line(saved.files.input.parent_path().string())));
    }
    const Fd input = open_input(saved.files.input);
    const std::string start = replace_all(read_start(input, kibibytes(4)), "\n", "⏎");
    const std::string row =
        fmt::format("  {:<9} {:>9}  {}", saved.files.name, to_string(size_of(input)), start);
    text += clipped(printable_line(row), console.width()) + '\n';
  }
  return text;
}

Exit run_saved(const SavedOptions& options, App& app) {
  if (options.clear && options.all == !options.problem.empty()) {
    throw InputError("saved --clear takes either a PROBLEM or FILE, or --all");
  }
  const SavedCases store(app.places.data);
  Strings owners = store.owners();
  if (!options.problem.empty()) owners = {app.identity_of(options.problem, owners)};

  std::vector<SavedCase> cases;
  for (const std::string& owner : owners) {
    for (Case& files : store.of(owner)) cases.push_back({owner, std::move(files)});
    if (options.clear) store.clear(owner);
  }
  app.print(json::saved(cases, options.clear),
            options.clear ? fmt::format("Cleared {}.\n", count_of(cases.size(), "saved case"))
                          : listing_of(cases, app.console));
  return Exit::kSuccess;
}

}  // namespace

void declare_saved(Usage& usage) {
  SavedOptions& options = usage.runs(run_saved);
  usage.add("PROBLEM", options.problem, "A problem, or a FILE that was stressed alone");
  usage.add("--clear", options.clear, "Delete them");
  usage.add("--all", options.all, "Those of every problem");
}

}  // namespace spar::cli
