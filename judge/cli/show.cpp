#include <fmt/core.h>

#include "cli/app.hpp"
#include "cli/commands.hpp"
#include "cli/json.hpp"
#include "problem/statement.hpp"
#include "support/decode.hpp"
#include "support/files.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

std::string sample_text(const fs::path& file) {
  if (file.empty()) return "";
  constexpr Bytes kLargest = kibibytes(4);
  const Bytes size = size_of(open_input(file));
  if (size > kLargest) return fmt::format("[{}, in {}]\n", to_string(size), file.string());
  return read_text(file, kLargest);
}

std::string rendered(const std::string& statement, const Console& console) {
  std::string text;
  const std::string markdown = printable(statement);
  for (const std::string_view line : split(markdown, '\n')) {
    const bool is_heading = line.starts_with("## ");
    text += (is_heading ? console.paint(Style::kBold, line.substr(3)) : std::string(line)) + '\n';
  }
  return text;
}

std::string page_of(const Problem& problem, const std::string& statement,
                    const std::vector<Sample>& samples, const Console& console) {
  std::string text = fmt::format(
      "{}\n{} · {} · {}\n", console.paint(Style::kBold, printable_line(problem.title)),
      printable_line(problem.name),
      problem.time_rule ? "time by its accepted solutions" : to_string(problem.budget.time),
      to_string(problem.budget.memory));
  if (!statement.empty()) text += '\n' + rendered(statement, console);
  for (const Sample& sample : samples) {
    text +=
        fmt::format("\n{}\n{}\n{}{}\n{}", console.paint(Style::kBold, printable_line(sample.name)),
                    console.paint(Style::kFaint, "input"), indented(printable(sample.input)),
                    console.paint(Style::kFaint, "output"), indented(printable(sample.answer)));
  }
  return text;
}

}  // namespace

Exit run_show(App& app) {
  const Problem problem = app.problem();
  const std::string statement = read_statement(problem);
  std::vector<Sample> samples;
  for (const Case& sample : problem.samples) {
    samples.push_back({sample.name, sample_text(sample.input), sample_text(sample.answer)});
  }
  if (app.options.json) {
    app.console.print_document(json::show(problem, statement, samples));
  } else {
    app.console.print(page_of(problem, statement, samples, app.console));
  }
  return Exit::kSuccess;
}

}  // namespace spar::cli
