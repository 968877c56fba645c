#pragma once

#include <set>

#include "grading/report.hpp"
#include "store/online/queue.hpp"
#include "store/online/worker_registry.hpp"
#include "toolchain/judge_context.hpp"
#include "worker/common_openings.hpp"
#include "worker/comparisons.hpp"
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

  /// For a problem in a folder. Throws CopyDiffers, or whatever else keeps it from a result. Only a
  /// comparison heeds `give_way`.
  Result perform_in_folder(const Job& job, ServedProblem& served, const Observer& observer,
                           const std::stop_token& give_way);
  /// For one whose files cannot change.
  Result perform(const Job& job, const ServedProblem& served, const Observer& observer,
                 const std::stop_token& give_way);

 private:
  /// With its time limit settled and its generated cases checked.
  Problem prepared(const ServedProblem& served);

  const JudgeContext& context_;
  Database& database_;
  WorkerRegistry registry_{database_};
  fs::path lock_folder_;
  CommonOpenings openings_;
  Comparisons comparisons_{context_};
  /// The fingerprints of the problems whose generated cases have been checked.
  std::set<std::string> checked_;
};

}  // namespace spar::online
