#pragma once

#include "grading/report.hpp"
#include "problem/shelf.hpp"
#include "store/online/queue.hpp"
#include "store/online/roster.hpp"
#include "toolchain/workshop.hpp"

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

  /// `meeting_place` is the folder that this machine's workers share.
  Tasks(const Workshop& workshop, Roster& roster, fs::path meeting_place)
      : workshop_(workshop), roster_(roster), meeting_place_(std::move(meeting_place)) {}

  /// Throws CopyDiffers, or whatever else keeps it from a result.
  Result perform(const Job& job, Shelved& shelved, const Observer& observer);

 private:
  const Problem& prepared(const Shelved& shelved);

  const Workshop& workshop_;
  Roster& roster_;
  fs::path meeting_place_;
  /// With their time limits settled and their generated cases checked.
  std::map<std::string, Problem> prepared_;
};

}  // namespace spar::online
