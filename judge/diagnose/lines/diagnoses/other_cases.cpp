#include <fmt/format.h>

#include <algorithm>

#include "diagnose/lines/diagnoses.hpp"
#include "diagnose/lines/diagnoses/line_use.hpp"
#include "diagnose/repair/small_changes.hpp"
#include "diagnose/repair/trials.hpp"

namespace spar {
namespace {

/// With fewer, a change may pass by chance.
constexpr std::size_t kFewestCases = 3;
constexpr std::size_t kCasesToTrust = 8;

std::string describe_change(const Edit& edit, std::string_view source) {
  const std::string_view old = source.substr(edit.offset, edit.length);
  if (is_one_of(edit.replacement, {"", ";", "pass"})) return fmt::format("Without `{}`", trim(old));
  if (contains(old, "\n") && edit.replacement.starts_with('{'))
    return "With braces around this statement and the next";
  const std::size_t start = source.rfind('\n', edit.offset) + 1;
  const std::string_view rest = source.substr(edit.offset + edit.length);
  return fmt::format("With `{}` in its place",
                     trim(fmt::format("{}{}{}", source.substr(start, edit.offset - start),
                                      edit.replacement, rest.substr(0, rest.find('\n')))));
}

Findings try_small_changes(const Examination& examination, const LineUse& use) {
  const std::size_t cases = examination.other_cases().size() + 1;
  if (cases < kFewestCases || examination.syntax() == Syntax::kOther ||
      examination.source.text.size() > kLargestChangedSource.count) {
    return {};
  }
  const Code code(examination.source.text, examination.syntax());
  std::vector<Edit> edits = small_changes_in(code);
  const auto place_of = [&](const Edit& edit) { return examination.place_at(edit.line); };
  std::erase_if(edits, [&](const Edit& edit) { return use.is_unreached(place_of(edit)); });
  std::stable_partition(edits.begin(), edits.end(),
                        [&](const Edit& edit) { return use.is_rare(place_of(edit)); });

  // A search that finds nothing takes all its time, so it gets little of a long budget.
  const Duration time = std::min(examination.budget / 2, from_seconds(2) + examination.budget / 10);
  Findings findings;
  for (const Repair& repair : try_edits(examination, edits, time)) {
    const Edit& edit = edits[repair.index];
    const Place place = place_of(edit);
    if (!repair.mends_all || std::ranges::count(findings, place, &Finding::place) > 0) continue;
    findings.push_back(
        {FindingKind::kPitfall, kSmallChange,
         fmt::format("{}, the program passes this input and the {} that spar tried.",
                     describe_change(edit, code.source()), count_of(cases - 1, "other")),
         place, cases >= kCasesToTrust ? Confidence::kLikely : Confidence::kPossible});
  }
  return findings;
}

}  // namespace

Findings find_by_other_cases(const Examination& examination) {
  const LineUse use(examination);
  Findings findings = use.rare_lines();
  for (Finding& found : try_small_changes(examination, use)) findings.push_back(std::move(found));
  return findings;
}

}  // namespace spar
