#include "server/offers.hpp"

#include <algorithm>

#include "store/online/points.hpp"
#include "support/unicode.hpp"

namespace spar::online {

ProblemSummary summary_of(const Problem& problem) {
  const std::optional<Scoring>& scoring = problem.checking.scoring;
  return {printable_line(problem.title), printable_line(problem.teaching.topic),
          problem.teaching.difficulty,
          scoring && !scoring->is_lower_better ? scoring->root.best : kPointsForAccepted};
}

std::vector<Offer> current_offers(const ServedProblems& served_problems, ProblemStore& store) {
  using enum Offer::Origin;
  std::map<std::string, ProblemRecord> records = store.records();
  const bool is_kit_hidden = store.is_kit_hidden();
  std::vector<Offer> offers;
  for (const ServedProblem& served : served_problems.all()) {
    const Problem& problem = served.problem;
    const ProblemRecord& record = records[problem.name];
    if (record.is_uploaded) continue;
    const bool is_held = served.is_held_back || (problem.is_in_kit && is_kit_hidden);
    offers.push_back(
        {problem.name, problem.is_in_kit ? kKit : kFolder,
         record.visibility.value_or(is_held ? Visibility::kHeld : Visibility::kPublished), true,
         summary_of(problem), &served});
  }
  const auto first_upload = std::ssize(offers);
  for (const auto& [name, record] : records) {
    if (!record.is_uploaded) continue;
    offers.push_back({name, kUpload, record.visibility.value_or(Visibility::kHeld),
                      record.shows_solutions, record.version.summary, nullptr, record.version,
                      record.is_in_use});
  }
  std::sort(offers.begin() + first_upload, offers.end(), [](const Offer& left, const Offer& right) {
    return natural_less(left.name, right.name);
  });
  return offers;
}

}  // namespace spar::online
