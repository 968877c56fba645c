#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "diagnose/lines/diagnoses.hpp"
#include "diagnose/lines/diagnoses/wrong_output.hpp"
#include "diagnose/repair/small_changes.hpp"
#include "diagnose/repair/trials.hpp"
#include "diagnose/source/declared_variables.hpp"
#include "diagnose/source/outline.hpp"
#include "support/regex.hpp"

namespace spar {
namespace {

/// What a pitfall's test works with.
struct Suspect {
  const Examination& examination;
  Code code;
  WrongOutput output;

  Place place_of(std::size_t token) const { return examination.place_at(code.line(token)); }

  /// The lines of the edits that mend the failing input.
  std::vector<Place> mended_by(const std::vector<Edit>& edits) const {
    std::vector<Place> places;
    for (const Repair& repair : try_edits(examination, edits, examination.budget / 2))
      places.push_back(examination.place_at(edits[repair.index].line));
    return places;
  }
};

/// Where a pitfall is, and what its advice has for "{}".
struct Sighting {
  Place place{};
  Confidence confidence = Confidence::kCertain;
  std::string value{};
};

using Sightings = std::vector<Sighting>;

Edit joined(const Edit& early, const Edit& late, std::string_view text) {
  const std::size_t gap = early.offset + early.length;
  return {early.offset, late.offset + late.length - early.offset,
          early.replacement + std::string(text.substr(gap, late.offset - gap)) + late.replacement,
          early.line};
}

Sightings windows_format(const Suspect& suspect) {
  const std::string_view text = suspect.code.source();
  if (suspect.code.syntax() != Syntax::kC || !contains(text, "%I64")) return {};
  if (suspect.mended_by({{0, text.size(), replace_all(text, "%I64", "%ll"), 0}}).empty()) return {};
  Sightings sightings;
  std::size_t number = 0;
  for (const std::string_view line : split(text, '\n')) {
    ++number;
    if (contains(line, "%I64")) sightings.push_back({suspect.examination.place_at(number)});
  }
  return sightings;
}

bool has_right_output_but_exit_code(const Suspect& suspect) {
  const Failure& failure = suspect.examination.failure;
  const Outcome& run = failure.run.outcome;
  return failure.verdict() == Verdict::kRuntimeError && run.exit_code != 0 &&
         !suspect.examination.tester.solution().crashed(run) && suspect.output.is_right();
}

Sightings void_main(const Suspect& suspect) {
  const Code& code = suspect.code;
  if (code.syntax() != Syntax::kC || !has_right_output_but_exit_code(suspect)) return {};
  for (std::size_t at = 0; at < code.size(); ++at) {
    if (code[at] == "void" && code[at + 1] == "main") return {{suspect.place_of(at)}};
  }
  return {};
}

Sightings exit_code(const Suspect& suspect) {
  if (!has_right_output_but_exit_code(suspect)) return {};
  const Code& code = suspect.code;
  const std::string status = std::to_string(suspect.examination.failure.run.outcome.exit_code);
  Sighting last{.value = status};
  for (std::size_t at = 0; at < code.size(); ++at) {
    if (code.is(at, {"return", "exit"}) && code[at + (code[at + 1] == "(" ? 2 : 1)] == status)
      last.place = suspect.place_of(at);
  }
  return {last};
}

/// The quoted texts that reached the output and that no answer has, if `is_prompt` fits them.
Sightings stray_texts(const Suspect& suspect, Confidence confidence, bool is_prompt) {
  const Code& code = suspect.code;
  Sightings sightings;
  for (const auto& [token, text] : suspect.output.stray_texts()) {
    const std::size_t next = std::min(token + 12, code.size() - 1);
    const bool precedes_read = code[token - 2] == "input" ||
                               (!contains(code[token], "%") && reads_input(code.text(token, next)));
    if (precedes_read == is_prompt)
      sightings.push_back({suspect.place_of(token), confidence, text});
  }
  return sightings;
}

Sightings prompt(const Suspect& suspect) {
  const bool is_all = suspect.output.is_right_without_stray_texts();
  return stray_texts(suspect, is_all ? Confidence::kCertain : Confidence::kLikely, true);
}

Sightings debug_output(const Suspect& suspect) {
  if (!suspect.output.has_answer_within() || suspect.output.is_right_without_stray_texts())
    return {};
  const Code& code = suspect.code;
  std::vector<Edit> removals;
  for (const auto [first, last] : print_statements(code))
    removals.push_back(
        code.replacing(first, last, code.syntax() == Syntax::kPython ? "pass" : ";"));
  if (removals.size() < 2) return stray_texts(suspect, Confidence::kLikely, false);

  // Each by itself, and then each two of them.
  constexpr std::size_t kMostPaired = 10;
  std::vector<Edit> edits = removals;
  Sightings second_places(edits.size());
  for (std::size_t late = 1; late < std::min(removals.size(), kMostPaired); ++late) {
    for (std::size_t early = 0; early < late; ++early) {
      edits.push_back(joined(removals[early], removals[late], code.source()));
      second_places.push_back({suspect.examination.place_at(removals[late].line)});
    }
  }
  const std::vector<Repair> repairs =
      try_edits(suspect.examination, edits, suspect.examination.budget / 2);
  if (repairs.empty()) return stray_texts(suspect, Confidence::kLikely, false);
  const auto best = std::ranges::max_element(repairs, {}, &Repair::mends_all);
  Sightings sightings{{suspect.examination.place_at(edits[best->index].line)}};
  if (second_places[best->index].place) sightings.push_back(second_places[best->index]);
  return sightings;
}

Sightings missing_space(const Suspect& suspect) {
  if (!suspect.output.lacks_spaces()) return {};
  const Code& code = suspect.code;
  std::vector<Edit> edits;
  for (const auto [first, last] : print_statements(code)) {
    for (std::size_t at = first; at <= last; ++at) {
      if (!code.is_quoted(at)) continue;
      std::string spaced = replace_all(code[at], "%", " %");
      if (code[at][1] == '%') spaced.erase(1, 1);
      edits.push_back(code.replacing(at, at, spaced.insert(spaced.size() - 1, " ")));
    }
    if (code[first] == "cout") edits.push_back(code.replacing(first, first, "cout << ' '"));
  }
  const std::vector<Place> places = suspect.mended_by(edits);
  return {{places.empty() ? Place() : places.front()}};
}

Sightings letter_case(const Suspect& suspect) {
  const std::optional<std::string> word = suspect.output.word_in_other_case();
  if (!word) return {};
  for (std::size_t at = 0; at < suspect.code.size(); ++at) {
    if (suspect.code.is_quoted(at) && has_word(replace_all(suspect.code[at], "\\n", " "), *word))
      return {{suspect.place_of(at)}};
  }
  return {{}};
}

Sightings stray_text(const Suspect& suspect) {
  const bool is_all = suspect.output.is_right_without_stray_texts();
  return stray_texts(suspect, is_all ? Confidence::kCertain : Confidence::kPossible, false);
}

Sightings rounding(const Suspect& suspect) {
  static const Regex kSetsDigits(R"(%[0-9.]*[lL]?[fg]|precision|:\.[0-9]+f|round\()");
  const std::optional<double> error = suspect.output.rounding_error();
  if (!error) return {};
  Sighting sighting{
      .confidence = Confidence::kLikely,
      .value = fmt::format("1e{:.0f}", std::ceil(std::log10(std::max(*error, 1e-9))))};
  const Source& source = suspect.examination.source;
  bool sets_digits = false;
  for (const Extent print : print_statements(suspect.code)) {
    const Place place = suspect.place_of(print.first);
    if (sets_digits && !kSetsDigits.is_in(line_at(source, place))) continue;
    sets_digits = kSetsDigits.is_in(line_at(source, place));
    sighting.place = place;
  }
  return {sighting};
}

/// Where an `int` is declared that is printed, and that is a sum or a product.
Place printed_total(const Suspect& suspect) {
  const Code& code = suspect.code;
  const DeclaredVariables variables(code);
  for (const auto [first, last] : print_statements(code)) {
    for (std::size_t at = first; at < last; ++at) {
      const DeclaredVariable* variable = variables.visible(code[at], at);
      if (variable == nullptr || variable->number_type != "int") continue;
      for (std::size_t use = variable->name; use < at; ++use) {
        if (code[use] == code[at] && code.is(use + 1, {"+=", "*="}))
          return suspect.place_of(variable->name);
      }
    }
  }
  return {};
}

Sightings wrapping(const Suspect& suspect) {
  if (suspect.code.syntax() == Syntax::kPython || !suspect.output.has_wrapped()) return {};
  const std::vector<Edit> edits = widenings_in(suspect.code);
  const std::vector<Repair> repairs =
      try_edits(suspect.examination, edits, suspect.examination.budget / 2);
  if (repairs.empty()) return {{printed_total(suspect), Confidence::kLikely}};
  const Edit& edit = edits[std::ranges::max_element(repairs, {}, &Repair::mends_all)->index];
  return {{suspect.examination.place_at(edit.line), Confidence::kCertain,
           fmt::format(" Here, `{}` helps.", edit.replacement)}};
}

struct Pitfall {
  const char* name;
  Sightings (*find)(const Suspect&);
  const char* advice;
};

/// The first that is sighted counts.
constexpr std::array kPitfalls{
    Pitfall{"void-main", void_main,
            "The output is right, but `void main` ends with any exit code, and only 0 means "
            "success. Write `int main`."},
    Pitfall{
        "exit-code", exit_code,
        "The output is right, but the program ends with exit code {}, and only 0 means success."},
    Pitfall{"windows-format", windows_format, "%I64d works only on Windows. Write %lld."},
    Pitfall{"letter-case", letter_case,
            "Only the case of the letters differs from the answer. If the statement allows any "
            "case, add --checker nocase."},
    Pitfall{"prompt", prompt,
            "The prompt `{}` counts as a part of the answer. Read the input without printing one."},
    Pitfall{"debug-output", debug_output,
            "What this line prints is not in the answer. Remove it, or print it to stderr."},
    Pitfall{"missing-space", missing_space,
            "The output lacks a space or a line break between two values."},
    Pitfall{"stray-text", stray_text,
            "This line prints `{}`, which is in no answer. Print exactly what the statement asks."},
    Pitfall{"rounding", rounding,
            "The numbers differ from the answer only by rounding. Print as many digits as the "
            "statement asks (in C++, with `fixed << setprecision(9)`). If it allows an error, add "
            "--float-tolerance {}."},
    Pitfall{
        kWrapping, wrapping,
        "The output differs from the answer by a multiple of 2³², so a value does not fit in 32 "
        "bits. Use a 64-bit type: `long long` in C and C++, or `long` in Java.{}"},
};

}  // namespace

Findings find_pitfalls(const Examination& examination) {
  if (!examination.tester.problem.is_batch() || !examination.failure.run.output ||
      examination.source.text.size() > kLargestChangedSource.count) {
    return {};
  }
  const Code code(examination.source.text, examination.syntax());
  const Suspect suspect{examination, code, WrongOutput(examination, code)};
  Findings findings;
  for (const Pitfall& pitfall : kPitfalls) {
    for (const Sighting& sighting : pitfall.find(suspect)) {
      findings.push_back({FindingKind::kPitfall, pitfall.name,
                          replace_all(pitfall.advice, "{}", sighting.value), sighting.place,
                          sighting.confidence});
    }
    if (!findings.empty()) break;
  }
  return findings;
}

Findings find_pypy_passes(const Examination& examination) {
  const SolutionTester& tester = examination.tester;
  if (examination.source.language->name != "python") return {};
  const Language& pypy = tester.context.languages.named("pypy");
  const Duration limit =
      std::min(tester.problem.budget.limits_for(pypy).cpu, examination.budget * 3 / 5);
  try {
    const Variant variant(examination.source, pypy, tester.context, examination.budget);
    if (variant.program() == nullptr) return {};
    const CaseResult result =
        examination.run(*variant.program(), examination.failure.files, limit).result;
    if (!result.passed()) return {};
    return {{FindingKind::kPitfall, kPypyPasses,
             fmt::format("The standard Python is slow. PyPy, which runs the same code, passes this "
                         "case in {}. Add --lang pypy, or choose PyPy on the judge.",
                         to_string(result.time))}};
  } catch (const MissingTool&) {
    return {};
  }
}

}  // namespace spar
