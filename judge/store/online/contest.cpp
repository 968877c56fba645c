#include "store/online/contest.hpp"

#include <algorithm>

namespace spar::online {

bool Contest::shares_problem_with(const Contest& other) const {
  return std::ranges::any_of(problems, [&](const std::string& one) { return other.holds(one); });
}

Window Contest::window_for(const Entry& entry) const {
  using std::chrono::days;
  constexpr days kForEver{365 * 1000};
  if (entry.is_virtual()) {
    const Time end = entry.starts_at + (ends_at - starts_at);
    return {entry.starts_at, end, end};
  }
  const Time end = std::max(ends_at, entry.ends_at);
  if (!is_homework) return {starts_at, end, end};
  return {starts_at, end, end + (late_penalty == 0 ? kForEver : days(99 / late_penalty))};
}

std::int64_t Contest::percent_lost(Time submitted_at, const Window& window) const {
  if (submitted_at < window.ends_at) return 0;
  const auto whole_days = std::chrono::floor<std::chrono::days>(submitted_at - window.ends_at);
  return std::min<std::int64_t>((whole_days.count() + 1) * late_penalty, 100);
}

std::string Contest::label_at(std::size_t index) {
  constexpr std::size_t kLetters = 26;
  return (index < kLetters ? "" : label_at(index / kLetters - 1)) +
         static_cast<char>('A' + index % kLetters);
}

std::string Contest::label_of(const std::string& problem) const {
  const auto found = std::ranges::find(problems, problem);
  return found == problems.end() ? ""
                                 : label_at(static_cast<std::size_t>(found - problems.begin()));
}

}  // namespace spar::online
