#pragma once

#include <functional>

#include "store/online/contest.hpp"

namespace spar::online {

/// The edit would show results that a freeze keeps back.
class StillFrozen : public InputError {
 public:
  using InputError::InputError;
};

/// The rules that keep an edit from doing more than it says: only a reveal ends a freeze, problems
/// open only by the passing of time or on request, and a finished contest keeps its participants.
struct ContestEdit {
  /// Its id is zero if the contest is new.
  const Contest& stored;
  Time now;
  /// Whether its problems may open at once.
  bool publishes;
  /// Whether the stored contest has a submission to that problem, from one time to before another.
  std::function<bool(const std::string& problem, Time, Time)> has_submission;

  /// What is to be stored. Throws StillFrozen.
  Contest settle(Contest wanted) const;

 private:
  void keep_freeze(Contest& wanted) const;
  void renew_freeze(Contest& wanted) const;
  void withhold_problems(Contest& wanted) const;
  void keep_roster(Contest& wanted) const;
  bool had_ended() const { return stored.id != 0 && stored.ends_at <= now; }
};

}  // namespace spar::online
