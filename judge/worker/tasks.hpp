#pragma once

#include "grading/report.hpp"
#include "store/online/queue.hpp"
#include "store/online/worker_registry.hpp"
#include "toolchain/judge_context.hpp"
#include "worker/common_openings.hpp"
#include "worker/served_problems.hpp"

namespace spar::online {

/// This machine's copy of a problem is not the published one, so it must not be judged here.
class CopyDiffers : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A source as it was sent, with what the problem adds. It sees no other file. InputError if the
/// problem does not take it.
Source sent_source(std::string text, const Language& language, const Problem& problem,
                   const Languages& languages);

/// What a job ends with when the judge could not do it.
Result failure_of(const Job& job, const std::string& reason);

/// Does the work that jobs ask for.
class Tasks {
 public:
  using Observer = std::function<void(const Report&)>;

  /// `lock_folder` is the folder that this machine's workers share.
  Tasks(const JudgeContext& context, Database& database, fs::path lock_folder)
      : context_(context), database_(database), lock_folder_(std::move(lock_folder)) {}

  /// For a problem in a folder. Throws CopyDiffers, or whatever else keeps it from a result.
  Result perform_in_folder(const Job& job, ServedProblem& served, const Observer& observer);
  /// For one whose files cannot change.
  Result perform(const Job& job, const ServedProblem& served, const Observer& observer);

 private:
  const Problem& prepared(const ServedProblem& served);

  const JudgeContext& context_;
  Database& database_;
  WorkerRegistry registry_{database_};
  fs::path lock_folder_;
  CommonOpenings openings_;
  /// With their time limits settled and their generated cases checked, by name and fingerprint.
  std::map<std::string, Problem> prepared_;
};

}  // namespace spar::online
