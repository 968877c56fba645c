#include "cli/views/views.hpp"

#include <fmt/format.h>

#include "cli/terminal/layout.hpp"
#include "cli/terminal/prose.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

std::string rate_of(const Coverage& coverage) {
  const double rate = static_cast<double>(coverage.runs) / in_seconds(coverage.time + Duration(1));
  return fmt::format("{:.{}f} a second", rate, rate < 10 ? 1 : 0);
}

std::string covered(const Coverage& coverage, const Problem& problem, const Console& console) {
  Strings lines{fmt::format("{}, the largest of {}",
                            count_of(coverage.different_inputs, "different input"),
                            to_string(coverage.largest_input))};
  if (coverage.exhaustive_inputs > 0) {
    const Strings& options = problem.inputs.exhaustive->options;
    lines.push_back(fmt::format("every input of up to {}{}{}",
                                count_of(coverage.complete_to.count, "byte"),
                                options.empty() ? "" : " with ", join(options, ", ")));
  }
  if (const Strings families(coverage.families.begin(), coverage.families.end());
      !families.empty()) {
    lines.push_back("the families " + join(families, ", "));
  }
  if (coverage.package_inputs > 0)
    lines.push_back(
        fmt::format("{} of them from the package's generators", coverage.package_inputs));
  if (coverage.complete_to_size > 1) {
    lines.push_back(fmt::format("every input with sizes up to {} and the simplest values",
                                coverage.complete_to_size));
  }
  if (coverage.refused_inputs > 0) {
    lines.push_back(fmt::format("{} of them did not count, since the {}", coverage.refused_inputs,
                                problem.inputs.validators.empty()
                                    ? "brute force could not take them"
                                    : "validator rejected them"));
  }
  for (std::string& line : lines) line = wrapped(printable_line(line), console.width() - 2);
  return indented(join(lines, "\n"));
}

std::string shape_covered(const Coverage& coverage, bool has_validator,
                          const std::string& shape_command, const Console& console) {
  if (coverage.evidence.empty())
    return console.section("The inputs had this shape", coverage.shape);
  return console.section("The inputs had this shape, inferred from " + coverage.evidence,
                         coverage.shape) +
         (has_validator ? "" : "A fault that needs other values was not looked for.\n") +
         console.suggestion("To widen the ranges, save the shape and edit it:",
                            printable_line(shape_command));
}

std::string origin_of(const StressResult& result, const Problem& problem) {
  if (!result.spec) return "";
  std::string run = fmt::format(" on run {}", result.coverage.runs);
  if (result.spec->text)
    return run +
           (result.spec->options.empty() ? "" : printable_line(" (" + result.spec->name + ')'));
  return run + printable_line(
                   problem.inputs.generator_takes_seed
                       ? fmt::format(" ({} {})", problem.inputs.generator.filename().string(),
                                     result.spec->seed)
                       : fmt::format(" ({}, size {})", result.spec->family, result.spec->size));
}

}  // namespace

std::string progress_of(const Coverage& coverage) {
  return fmt::format("{} · {}", count_of(coverage.runs, "run"), rate_of(coverage));
}

std::string describe(const StressResult& result, const Problem& problem,
                     const std::string& shape_command, const Console& console) {
  const Coverage& coverage = result.coverage;
  const auto title = [&](Style style, const std::string& text) {
    return console.paint(Style::kBold, console.paint(style, text));
  };
  if (result.verdict == Verdict::kAccepted) {
    return fmt::format("{} in {} ({}, {})\n{}", title(Style::kGood, "No difference"),
                       count_of(coverage.runs, "run"), to_string(coverage.time), rate_of(coverage),
                       covered(coverage, problem, console)) +
           shape_covered(coverage, !problem.inputs.validators.empty(), shape_command, console);
  }
  std::string text =
      title(Style::kBad, title_of(result.verdict)) + origin_of(result, problem) + '\n';
  if (!result.error.empty()) text += std::string(trim(result.error)) + '\n';
  if (result.input) {
    text += console.section("input", join(lines_of(*result.input, console.width() - 2), "\n"));
  }
  return result.verdict == Verdict::kJudgeError ? text + "This says nothing about your solution.\n"
                                                : text;
}

}  // namespace spar::cli
