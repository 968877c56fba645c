#include "cli/explanation_view.hpp"

#include <fmt/format.h>

#include "cli/compact.hpp"
#include "cli/excerpt_view.hpp"
#include "cli/growth_view.hpp"
#include "cli/layout.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

std::string title_for(const Explanation& explanation) {
  if (explanation.is_flaky) return "Input that fails only some of the time";
  if (!explanation.is_shrunk) return "Failing input";
  return explanation.is_out_of_time ? "Smallest failing input so far" : "Smallest failing input";
}

std::string counterexample_of(const Explanation& explanation, const CaseResult& headline,
                              const Console& console) {
  const Failure& failure = *explanation.counterexample;
  const CaseResult& result = failure.attempt.result;
  const Bytes size = size_of(failure.files.input) + explanation.unsent_input;
  const Strings input =
      compact_lines(read_start(failure.files.input, mebibytes(16)), size, console.width() - 2);
  std::string title = title_for(explanation);
  if (!result.name.empty()) title += ": case " + printable_line(result.name);
  if (!result.name.empty() && result.name != headline.name) title += ", which is smaller";
  std::string text = console.section(title, join(input, "\n") + '\n');
  text += outputs_of(result, console);
  if (result.message != headline.message)
    text += console.paint(Style::kFaint, console.prose(result.message)) + '\n';
  if (result.verdict == Verdict::kTimeLimit && size <= kTinyInput && explanation.is_shrunk) {
    text += result.is_idle ? "It waits for something that never comes.\n"
                           : "On so small an input, that means a loop that never ends, or work "
                             "that explodes.\n";
  }
  const bool names_line = explanation.crash && explanation.crash->line > 0;
  return names_line ? text : text + console.section("stderr", result.errors);
}

std::string crash_of(const Crash& crash, const Console& console) {
  if (crash.line == 0) return console.section(crash.kind, crash.detail);
  return console.section(
      fmt::format("{} in {}, line {}", crash.kind, crash.file, crash.line),
      fmt::format("{} {}\n{}", console.paint(Style::kFaint, fmt::format("{} │", crash.line)),
                  crash.text, crash.detail));
}

std::string whereabouts_of(const Explained& explained, const Console& console) {
  const Evidence& evidence = *explained.explanation.counterexample->attempt.result.evidence;
  std::string text;
  if (!explained.input_file.empty() && !fits(evidence.input, console.width() - 2)) {
    text +=
        fmt::format("The whole input is in {}\n", printable_line(explained.input_file.string()));
  }
  if (explained.test_command.empty()) return text;
  return text + fmt::format("{}. Try it again: {}\n",
                            explained.is_saved ? "Saved as a test" : "It is among the samples",
                            console.paint(Style::kBold, printable_line(explained.test_command)));
}

}  // namespace

std::string describe(const Explained& explained, const CaseResult& headline,
                     const Console& console) {
  const Explanation& explanation = explained.explanation;
  Strings parts;
  if (explanation.counterexample)
    parts.push_back(counterexample_of(explanation, headline, console));
  if (explanation.crash) parts.push_back(crash_of(*explanation.crash, console));
  if (explanation.growth) {
    parts.push_back(describe(*explanation.growth, console) +
                    (headline.evidence ? outputs_of(headline, console) : ""));
  }

  Strings notes = explanation.notes;
  if (explanation.is_out_of_time) {
    notes.emplace_back(
        "Time ran out, so a smaller input may fail too. --explain-seconds gives more.");
  }
  std::string text = '\n' + join(parts, "\n");
  for (const std::string& note : notes) {
    text += console.paint(Style::kNotice, wrapped(note, console.width())) + '\n';
  }
  return explanation.counterexample ? text + whereabouts_of(explained, console) : text;
}

}  // namespace spar::cli
