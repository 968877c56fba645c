#pragma once

#include <stop_token>

#include "diagnose/explanation.hpp"

namespace spar {

/// A solution in a comparison.
struct Candidate {
  std::string name;
  Source source;
  bool is_reference = false;
  /// For the user's own: its verdict on all of the problem's cases.
  std::optional<Report> report{};
};

/// One candidate on one family.
struct Measurement {
  /// Its place among the candidates.
  std::size_t candidate;
  /// On the family's case at full size.
  Verdict verdict = Verdict::kAccepted;
  /// The CPU time of each repeat, the least first. Empty unless it was accepted.
  std::vector<Duration> times{};
  Bytes memory{};
  /// Its median over the least median of the family.
  std::optional<double> ratio{};
  /// Nothing where the timings are too noisy to tell, or where the case has no family.
  std::optional<double> exponent{};
  /// What it would take at full size, by its growth, if it ran out of time.
  std::optional<Duration> estimate{};
  std::vector<Growth::Point> points{};

  Duration median() const { return (times[(times.size() - 1) / 2] + times[times.size() / 2]) / 2; }

  /// Half the range of the times, as a share of their median.
  double spread() const;
};

struct FamilyResult {
  std::string title;
  std::string case_name;
  /// The generator's size, or 0 for a stored case.
  std::uint64_t size = 0;
  /// The fastest first.
  std::vector<Measurement> measurements{};
};

struct Benchmark {
  std::vector<Candidate> candidates;
  std::vector<FamilyResult> families{};
};

/// The problem's solutions that give right answers: the accepted ones, and the slow ones that lie
/// beside them. Those in a language that is not installed are left out with a warning.
std::vector<Candidate> reference_candidates(const Problem& problem, const JudgeContext& context,
                                            const std::function<bool(const Language&)>& is_wanted);

/// Judges the user's candidates on all cases, unless that has been done. OutOfTime if it is
/// cancelled.
void judge_candidates(Benchmark& benchmark, const Problem& problem, const JudgeContext& context,
                      const std::stop_token& cancel = {});

/// Times every candidate that compiles, `repeats` times, on each family that the benchmark still
/// lacks. `observer` hears of each. After an OutOfTime, another call can go on with the rest.
void time_candidates(Benchmark& benchmark, const Problem& problem, const JudgeContext& context,
                     std::size_t repeats, const std::function<void(const FamilyResult&)>& observer,
                     const std::stop_token& cancel = {});

}  // namespace spar
