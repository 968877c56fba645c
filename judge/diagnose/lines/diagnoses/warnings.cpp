#include <algorithm>

#include "diagnose/lines/diagnoses.hpp"
#include "diagnose/lines/stack.hpp"
#include "diagnose/probe/line_counts.hpp"
#include "diagnose/source/outline.hpp"
#include "support/regex.hpp"

namespace spar {
namespace {

/// A warning that usually means a fault. The first row that fits counts, and the others are noise.
struct Warning {
  const char* option;
  /// What its message must hold.
  Regex message;
  Confidence confidence;
  const char* advice = "";
};

const std::vector<Warning>& telling_warnings() {
  constexpr Confidence kLikely = Confidence::kLikely;
  constexpr Confidence kPossible = Confidence::kPossible;
  static const std::vector<Warning> kWarnings{
      {"parentheses", "assignment", kLikely, "`=` assigns. To compare, write `==`."},
      {"parentheses", "X<=Y<=Z|comparison in operand of ‘[=!<>]", kLikely,
       "Join two comparisons with `&&`."},
      {"parentheses", "comparison|inside ‘(<<|>>)’|‘[-+]’ in operand", kLikely,
       "The operators are applied in another order than it seems."},
      {"logical-not-parentheses", "", kLikely},
      {"empty-body", "", kLikely, "A semicolon after the condition ends the statement."},
      {"misleading-indentation", "", kPossible, "Braces may be missing."},
      {"dangling-else", "", kPossible, "An `else` belongs to the nearest `if`."},
      {"uninitialized", "", kLikely},
      {"maybe-uninitialized", "", kPossible},
      {"init-self", "", kLikely},
      {"return-type", "reaches end|no return statement|does not return|with no value", kLikely,
       "Every way through the function needs a `return` with a value."},
      {"return-local-addr", "", kLikely},
      {"format", "‘(unsigned )?int’, but .*‘(ll|long)", kPossible,
       "`%d` prints only 32 bits, so write `%lld`."},
      {"format", "expects (argument|a matching)", kLikely},
      {"format-extra-args", "", kPossible},
      {"overflow", "", kLikely},
      {"shift-count-overflow", "", kLikely, "Shift a 64-bit number, as in `1LL << 40`."},
      {"div-by-zero", "", kLikely},
      {"sequence-point", "", kPossible},
      {"unused-value", "statement", kLikely},
      {"tautological-compare", "", kLikely},
      {"bool-compare", "", kLikely},
      {"duplicated-cond", "", kLikely},
      {"logical-op", "always", kLikely},
      {"type-limits", "", kPossible},
      {"address", "string literal|will always", kLikely},
      {"multichar", "", kLikely},
      {"sizeof-array-argument", "", kLikely},
      {"sizeof-pointer-memaccess", "", kLikely},
      {"memset-transposed-args", "", kLikely},
      {"memset-elt-size", "", kLikely},
      {"absolute-value", "floating-point|truncation", kPossible},
      {"implicit-fallthrough", "", kPossible, "A `break` may be missing."},
      {"shadow", "", kPossible, "This is a new variable, so the outer one does not change."},
      {"conversion", "from ‘(long long|ll|int64_t).* to ‘(short |unsigned )?int’", kPossible},
      {"float-conversion", "to ‘(long )*int’|to ‘ll’", kPossible},
  };
  return kWarnings;
}

/// Whether any call uses the result of the function that ends on a line.
bool is_result_used(const Source& source, const Place& end) {
  const Code code(text_of(source, end.file), Syntax::kC);
  for (const Extent body : function_bodies(code)) {
    if (code.line(body.last) < end.line) continue;
    const std::string_view name = code[code.partner(body.first - 1) - 1];
    for (std::size_t at = 0; at < code.size(); ++at) {
      if (code[at] == name && code.enclosing(at) != code.size() && !code.starts_statement(at))
        return true;
    }
    return false;
  }
  return true;
}

/// Whether it is one that right programs have too, as the line that it is on shows.
bool is_harmless(const Warning& warning, std::string_view message, const Source& source,
                 const Place& place) {
  static const Regex kNotAssignment(R"(\bfor\b|^[^=]*\(|^[^=]*$)");
  const std::string_view option = warning.option;
  const std::string_view line = line_at(source, place);
  // In C, unlike C++, a result that nobody uses may be missing.
  if (option == "return-type")
    return source.language->name == "c" && !is_result_used(source, place);
  // glibc reads %I64d as a padded %d, which suits small numbers. A pitfall has the other case.
  if (option.starts_with("format")) {
    return contains(line, "%I64") || contains(message, "‘char (*)[") ||
           (contains(message, "‘long int") && contains(message, "‘long long int"));
  }
  return option == "shadow" && kNotAssignment.is_in(line);
}

std::optional<Finding> read_warning(std::string_view line, const Source& source) {
  constexpr std::string_view kMarker = ": warning: ";
  const std::size_t start = line.find(kMarker);
  const std::size_t end = line.rfind(" [-W");
  if (start == std::string_view::npos || end == std::string_view::npos || end < start) return {};
  const std::string_view message = line.substr(0, end).substr(start + kMarker.size());
  std::string_view option = line.substr(end + 4);
  option = option.substr(0, option.find_first_of("=]"));

  const Place place = place_in(line.substr(0, start), source);
  const auto warning = std::ranges::find_if(telling_warnings(), [&](const Warning& row) {
    return row.option == option && row.message.is_in(message);
  });
  if (!place || warning == telling_warnings().end() ||
      is_harmless(*warning, message, source, place)) {
    return std::nullopt;
  }
  return Finding{FindingKind::kWarning, "-W" + std::string(option),
                 "The compiler warns: " + std::string(message) + ". " + warning->advice, place,
                 warning->confidence};
}

}  // namespace

Language with_warnings(Language language) {
  std::erase(language.flags, "-w");
  Strings flags{"-Wno-error"};
  for (const Warning& warning : telling_warnings())
    flags.push_back("-W" + std::string(warning.option));
  flags.emplace_back("-Wno-sign-conversion");
  return with_flags(std::move(language), flags);
}

Findings find_warnings(const Examination& examination) {
  const std::optional<Variant>& variant = examination.rebuilds->instrumented;
  if (!variant || examination.syntax() != Syntax::kC) return {};
  Findings findings;
  for (const std::string_view line : split(variant->build().whole_message, '\n')) {
    if (const auto found = read_warning(line, examination.source)) findings.push_back(*found);
  }
  if (findings.empty()) return {};

  const LineCounts counts = count_failing_lines(examination);
  for (Finding& found : findings) {
    if (!is_unreached(counts, found.place, Syntax::kC)) continue;
    // What the failing input does not run is at most a further fault.
    if (found.confidence == Confidence::kPossible) found.place = {};
    found.confidence = Confidence::kFurther;
  }
  std::erase_if(findings, [](const Finding& found) { return !found.place; });
  return findings;
}

}  // namespace spar
