#include "diagnose/lines/finding.hpp"

#include <algorithm>

#include "support/unicode.hpp"

namespace spar {

std::string_view text_of(const Source& source, const std::string& file) {
  if (file == source.name) return source.text;
  const auto local = source.local_files.find(file);
  return local != source.local_files.end() ? std::string_view(local->second) : "";
}

std::string_view line_at(const Source& source, const Place& place) {
  constexpr std::size_t kLongestLine = 300;
  const auto lines = split(text_of(source, place.file), '\n');
  return place && place.line <= lines.size() ? trim(lines[place.line - 1]).substr(0, kLongestLine)
                                             : "";
}

Finding presentable(Finding found, const Source& source) {
  constexpr std::size_t kLongestText = 500;
  found.text = line_at(source, found.place);
  if (!found.place) found.place.file = source.name;
  for (std::string* text : {&found.name, &found.detail, &found.place.file, &found.text})
    *text = printable_line(without_middle(replace_all(trim(*text), "\t", " "), kLongestText));
  return found;
}

Findings ranked(Findings findings) {
  constexpr std::size_t kMostShown = 3;
  std::stable_sort(findings.begin(), findings.end(), [](const Finding& one, const Finding& other) {
    return std::pair(one.confidence, !one.place) < std::pair(other.confidence, !other.place);
  });
  Findings shown;
  // A finding with no line needs a guess beside it.
  const Confidence best =
      !findings.empty() && findings[0].place ? findings[0].confidence : Confidence::kPossible;
  for (Finding& found : findings) {
    const bool is_guess_beside_cause =
        found.confidence == Confidence::kPossible && best < Confidence::kPossible;
    const bool is_repeat = found.place && std::ranges::count(shown, found.place, &Finding::place);
    if (!is_guess_beside_cause && !is_repeat && shown.size() < kMostShown)
      shown.push_back(std::move(found));
  }
  return shown;
}

}  // namespace spar
