#include "store/online/contest_edit.hpp"

#include <algorithm>

namespace spar::online {

Contest ContestEdit::settle(Contest wanted) const {
  wanted.freeze = std::min(wanted.freeze, wanted.ends_at - wanted.starts_at);
  if (stored.is_frozen(now) && !wanted.is_revealed) keep_freeze(wanted);
  renew_freeze(wanted);
  withhold_problems(wanted);
  keep_roster(wanted);
  return wanted;
}

void ContestEdit::keep_freeze(Contest& wanted) const {
  const Time since = stored.freezes_at();
  if (wanted.freeze == stored.freeze && wanted.starts_at <= since && since < wanted.ends_at)
    wanted.freeze = wanted.ends_at - since;
  // A result that left the contest would show on other scoreboards, or when it came back.
  const bool goes_on = wanted.has_freeze() && since < wanted.ends_at &&
                       (wanted.group_id == stored.group_id || wanted.group_id == 0);
  for (const std::string& problem : stored.problems) {
    const Time shown_until = goes_on && wanted.holds(problem) ? wanted.freezes_at() : Time::max();
    if (!has_submission(problem, since, shown_until) &&
        !has_submission(problem, std::max(since, wanted.widest_window().closes_at), Time::max())) {
      continue;
    }
    throw StillFrozen(
        "that would take some results out of the freeze. Reveal the results first, or keep its "
        "problems, its group and the time that is frozen.");
  }
}

/// A reveal ends the freeze that has begun, and not one that is still to come.
void ContestEdit::renew_freeze(Contest& wanted) const {
  const Time seen_until = stored.id != 0 ? std::min(now, stored.ends_at) : now;
  if (!wanted.is_homework && wanted.ends_at > now && wanted.freezes_at() > seen_until)
    wanted.is_revealed = false;
}

void ContestEdit::withhold_problems(Contest& wanted) const {
  constexpr std::chrono::minutes kJustNow{1};
  const bool has_same_audience = wanted.group_id == stored.group_id;
  const bool is_stopped_now = stored.widest_window().holds(now) && wanted.ends_at > now - kJustNow;
  wanted.withheld.clear();
  if (publishes || !wanted.is_over(now)) return;
  for (const std::string& problem : wanted.problems) {
    const bool was_due = (had_ended() || is_stopped_now) && has_same_audience &&
                         stored.holds(problem) && !stored.withholds(problem);
    if (!was_due) wanted.withheld.push_back(problem);
  }
}

void ContestEdit::keep_roster(Contest& wanted) const {
  const bool is_same_event =
      wanted.group_id == stored.group_id && wanted.starts_at < stored.ends_at;
  if (is_same_event && stored.roster_at != Time()) return;
  wanted.roster_at = is_same_event && had_ended() ? stored.ends_at
                     : wanted.ends_at <= now      ? now
                                                  : Time();
}

}  // namespace spar::online
