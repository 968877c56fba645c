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
  if (wanted.freeze == stored.freeze && wanted.starts_at <= since)
    wanted.freeze = std::max(wanted.freeze, wanted.ends_at - since);
  if (has_submission(since, wanted.has_freeze() ? wanted.freezes_at() : Time::max())) {
    throw StillFrozen(
        "that would end the freeze on some results. Reveal the results first, or leave the start "
        "of the freeze where it is.");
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
  const bool is_stopped_now =
      stored.widest_window().holds(now) && !wanted.has_closed(now - kJustNow);
  wanted.withheld.clear();
  if (publishes || !wanted.has_closed(now)) return;
  for (const std::string& problem : wanted.problems) {
    const bool was_due = (had_closed() || is_stopped_now) && has_same_audience &&
                         stored.holds(problem) && !stored.withholds(problem);
    if (!was_due) wanted.withheld.push_back(problem);
  }
}

void ContestEdit::keep_roster(Contest& wanted) const {
  const bool is_settled =
      stored.id != 0 && stored.ends_at <= now && wanted.group_id == stored.group_id;
  wanted.roster_at = is_settled ? std::max(stored.ends_at, stored.roster_at) : now;
}

}  // namespace spar::online
