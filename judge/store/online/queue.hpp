#pragma once

#include "store/online/submissions.hpp"

namespace spar::online {

/// A worker's hold on a job. It lapses unless it is renewed, and another worker may then take the
/// job. From that moment, or after a rejudge, nothing done under the old lease has any effect.
struct Job {
  Id id = 0;
  std::int64_t lease = 0;
  Lane lane = Lane::kVerdict;
  /// How many times it has been taken up, and come to nothing.
  std::int64_t failures = 0;
  Submission submission{};
  /// For an uploaded problem: the version to work with, and the digest of its archive.
  std::int64_t version = 0;
  std::string archive{};
};

struct Result {
  /// The report, the explanation or the result of the check, as JSON.
  std::string document;
  /// That of the copy of the problem which was used. Empty if none was.
  std::string fingerprint{};
  /// A check that passes has AC, and the problem's time limit.
  std::string verdict{};
  Duration time{};
  Bytes memory{};
  bool wants_explanation = false;
};

class Queue {
 public:
  struct Waiting {
    Lane lane;
    std::int64_t count;
    Time since;
  };
  /// Jobs that no living worker is able to take.
  struct Stranded {
    std::string problem;
    std::string language;
    std::int64_t count;
  };

  /// A worker that cannot work for now enrols with this before the reason, as if it were an
  /// ability.
  inline static const std::string kObstacle = "obstacle: ";

  explicit Queue(Database& database) : database_(database) {}

  /// The next job that the worker has the language and the published problem for.
  std::optional<Job> claim(const std::string& worker, Span lease);
  /// Whether a job has `waited` that the worker would take before a comparison.
  bool outranks_comparison(const std::string& worker, Span waited);

  /// These return false if the job is no longer the caller's.
  bool renew(const Job& job, Span lease);
  bool post_progress(const Job& job, const std::string& report);
  /// If the problem has been published anew, it gives the job back instead.
  bool finish(const Job& job, const Result& result);
  void give_back(const Job& job, bool is_failure);
  /// Gives it back, behind the others of its lane, so that it cannot hold them up.
  void postpone(const Job& job);

  /// Among the jobs that wait, from 1.
  std::int64_t position_of(Id submission);
  std::vector<Waiting> waiting();
  std::vector<Stranded> stranded();
  /// What keeps living workers from working, as sentences.
  Strings obstacles();

 private:
  Database& database_;
};

}  // namespace spar::online
