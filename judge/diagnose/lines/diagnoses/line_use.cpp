#include "diagnose/lines/diagnoses/line_use.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/parallel.hpp"

namespace spar {
namespace {

constexpr std::size_t kFewestPassing = 6;
constexpr std::size_t kMostCounted = 40;
/// Of the inputs that pass, at most this share runs a rare line. Of those that fail, at least this.
constexpr double kMostPassing = 0.15;
constexpr double kLeastFailing = 0.8;
constexpr std::size_t kMostPlaces = 2;

std::size_t count_reaching(std::span<const LineCounts> runs, const Place& place) {
  return static_cast<std::size_t>(std::ranges::count_if(runs, [&](const LineCounts& counts) {
    const auto known = counts.find(place);
    return known != counts.end() && known->second.runs > 0;
  }));
}

double share_reaching(std::span<const LineCounts> runs, const Place& place) {
  return static_cast<double>(count_reaching(runs, place)) / static_cast<double>(runs.size());
}

std::vector<LineCounts> count_others(const Examination& examination, bool that_pass) {
  std::vector<const OtherCase*> cases;
  for (const OtherCase& other : examination.other_cases()) {
    if (other.passes == that_pass && cases.size() < kMostCounted) cases.push_back(&other);
  }
  const LineCounter counter(examination, *examination.rebuilds->instrumented);
  const Stopwatch clock;
  std::vector<LineCounts> runs(cases.size());
  for_each_index(cases.size(), examination.tester.context.jobs, [&](std::size_t index) {
    if (clock.elapsed() < examination.budget / 10)
      runs[index] = counter.count(cases[index]->files, examination.patience());
  });
  std::erase_if(runs, [](const LineCounts& counts) { return counts.empty(); });
  return runs;
}

}  // namespace

LineUse::LineUse(const Examination& examination)
    : syntax_(examination.syntax()), own_(count_failing_lines(examination)) {
  if (own_.empty()) return;
  passing_ = count_others(examination, true);
  if (passing_.size() >= kFewestPassing) failing_ = count_others(examination, false);
  failing_.push_back(own_);
}

bool LineUse::is_rare(const Place& place) const {
  return passing_.size() >= kFewestPassing && count_reaching({&own_, 1}, place) > 0 &&
         share_reaching(passing_, place) <= kMostPassing &&
         share_reaching(failing_, place) >= kLeastFailing;
}

Findings LineUse::rare_lines() const {
  Findings findings;
  bool follows_rare = false;
  const bool are_few = static_cast<std::size_t>(std::ranges::count_if(
                           own_, [&](auto& line) { return is_rare(line.first); })) <= kMostPlaces;
  for (const auto& [place, count] : own_) {
    // Of a longer block of such lines, the first stands for all.
    if ((!std::exchange(follows_rare, is_rare(place)) || are_few) && follows_rare) {
      findings.push_back(
          {FindingKind::kWarning, "rare-line",
           fmt::format("The failing input runs this line, and {} of {} inputs that pass do. Check "
                       "this part, and the condition that leads to it.",
                       count_reaching(passing_, place), passing_.size()),
           place, Confidence::kPossible});
    }
  }
  return findings.size() <= kMostPlaces ? findings : Findings();
}

}  // namespace spar
