#include "diagnose/lines/combine.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "diagnose/growth/growth.hpp"
#include "diagnose/lines/diagnoses.hpp"

namespace spar {
namespace {

/// Python is slow on every line. Its hottest one is a cause only if the algorithm is.
void fit_to_growth(Findings& findings, const Source& source, Explanation& explanation) {
  std::optional<Growth>& growth = explanation.growth;
  const auto plain = std::ranges::find(findings, kPlainHotLine, &Finding::name);
  if (source.language->syntax == Syntax::kPython && plain != findings.end()) {
    const bool is_measured = growth && growth->exponent;
    if (!is_measured) plain->confidence = Confidence::kPossible;
    if (has_name(findings, kPypyPasses) || (is_measured && !grows_too_fast(*growth)))
      findings.erase(plain);
  }
  if (!growth || !growth->exponent) return;

  const auto call = std::ranges::find_if(findings, [](const Finding& found) {
    return found.kind == FindingKind::kHot && found.name != kPlainHotLine;
  });
  if (call != findings.end()) {
    growth->advice = fmt::format("Fix line {} first, and then try again.", call->place.line);
  } else if (has_name(findings, kPypyPasses)) {
    growth->advice = "The algorithm may be fine, since PyPy runs it in time.";
  }
}

}  // namespace

bool has_certain(const Findings& findings) {
  return std::ranges::count(findings, Confidence::kCertain, &Finding::confidence) > 0;
}

void add_confirming(Findings more, Findings& findings) {
  for (Finding& found : more) {
    const auto same = std::ranges::find(findings, found.place, &Finding::place);
    if (found.name != kSmallChange) {
      findings.push_back(std::move(found));
    } else if (same == findings.end()) {
      const auto untested =
          std::ranges::find_if(findings, [](auto& other) { return other.name != kSmallChange; });
      findings.insert(untested, std::move(found));
    } else {
      same->detail = std::string(trim(same->detail)) + ' ' + found.detail;
      same->confidence =
          found.confidence == Confidence::kLikely ? Confidence::kCertain : Confidence::kLikely;
    }
  }
}

void place_wrapping(Findings& findings) {
  const auto wrapping = std::ranges::find(findings, kWrapping, &Finding::name);
  const auto warning = std::ranges::find_if(findings, [](const Finding& found) {
    return is_one_of(found.name,
                     {"-Wformat", "-Wconversion", "-Woverflow", "-Wshift-count-overflow"}) &&
           found.confidence != Confidence::kFurther;
  });
  if (wrapping == findings.end() || wrapping->place || warning == findings.end()) return;
  wrapping->place = warning->place;
  // With a wrong format, the advice on types would mislead.
  if (warning->name == "-Wformat") wrapping->detail.erase(wrapping->detail.find(", so")) += '.';
  wrapping->detail += ' ' + warning->detail;
}

bool has_name(const Findings& findings, std::string_view name) {
  return std::ranges::count(findings, name, &Finding::name) > 0;
}

void present(Findings findings, const Source& source, Explanation& explanation) {
  fit_to_growth(findings, source, explanation);
  for (Finding& found : findings) found = presentable(std::move(found), source);
  for (const Finding& found : findings) {
    const bool is_crash =
        found.kind == FindingKind::kCrash || found.kind == FindingKind::kUndefined;
    if (is_crash && (!explanation.crash || found.confidence < explanation.crash->confidence))
      explanation.crash = found;
  }
  explanation.lines = ranked(std::move(findings));
  // Changes to several lines may each pass, but only one of the lines is the cause.
  for (Finding& found : explanation.lines) {
    if (found.name == kSmallChange && &found != &explanation.lines.front())
      found.confidence = Confidence::kPossible;
  }
}

}  // namespace spar
