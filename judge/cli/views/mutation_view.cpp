#include "cli/views/views.hpp"

#include <fmt/format.h>

#include "cli/terminal/layout.hpp"
#include "json/documents.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

std::string lines_on(const Survivor& survivor, const Console& console) {
  const std::string place = printable_line(fmt::format("{}:{}", survivor.file, survivor.line));
  const std::size_t width = console.width() - 8;
  const std::string change =
      fmt::format("  was {}\n  now {}\n", clipped(printable_line(survivor.before), width),
                  clipped(printable_line(survivor.after), width));
  if (!survivor.hole) {
    return console.paint(Style::kFaint,
                         fmt::format("= {} passes, and agrees with the reference on {}", place,
                                     count_of(survivor.runs, "input"))) +
           '\n' + change;
  }
  return fmt::format("{} {} passes, but is {} on another input\n{}  Add this to \"cases\": {}\n",
                     console.paint(Style::kBad, "✗"), place, code_of(survivor.hole->verdict),
                     change, json::closing_case(survivor));
}

}  // namespace

std::string describe(const Mutation& mutation, const Console& console) {
  std::string text;
  for (const Survivor& survivor : mutation.survivors) text += lines_on(survivor, console);
  const std::size_t holes = mutation.hole_count();
  return text + fmt::format("{}: of {}, the cases catch {}, and {} showed no difference\n",
                            holes == 0 ? console.paint(Style::kGood, "no hole")
                                       : console.paint(Style::kBad, count_of(holes, "hole")),
                            count_of(mutation.mutant_count(), "mutant"), mutation.killed,
                            mutation.survivors.size() - holes);
}

}  // namespace spar::cli
