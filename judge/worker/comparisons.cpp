#include "worker/comparisons.hpp"

#include "json/documents.hpp"

namespace spar::online {
namespace {

constexpr std::size_t kComparisonRepeats = 3;

/// Times can show why a program needs too much, but not why it is wrong.
bool is_worth_timing(Verdict verdict) {
  using enum Verdict;
  return verdict == kAccepted || verdict == kTimeLimit || verdict == kMemoryLimit;
}

}  // namespace

std::string Comparisons::compare(const std::string& key, const Source& source,
                                 const Problem& problem, const std::stop_token& give_way) {
  if (key != key_) {
    std::vector<Candidate> candidates =
        reference_candidates(problem, context_, [&](const Language& language) {
          return language.name == "cpp" || &language == source.language;
        });
    candidates.insert(candidates.begin(), {"yours", source});
    benchmark_ = {std::move(candidates)};
    key_ = key;
  }
  try {
    judge_candidates(benchmark_, problem, context_, give_way);
    if (is_worth_timing(benchmark_.candidates.front().report.value().verdict))
      time_candidates(
          benchmark_, problem, context_, kComparisonRepeats, [](const FamilyResult&) {}, give_way);
  } catch (const std::exception&) {
    if (give_way.stop_requested()) throw GaveWay();
    key_.clear();
    throw;
  }
  key_.clear();
  return json::compare(problem, benchmark_, {});
}

}  // namespace spar::online
