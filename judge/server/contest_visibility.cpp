#include "server/contest_visibility.hpp"

#include <algorithm>

namespace spar::online {
namespace {

/// Whether a contest lets a student see a problem that is not published.
bool lets_see(const Contest& contest, const Offer& offer, const Calendar& calendar) {
  const Visibility visibility = offer.visibility;
  if (visibility == Visibility::kRetired || !contest.has_started(calendar.now)) return false;
  if (contest.withholds(offer.name) && !calendar.window_of(contest).holds(calendar.now))
    return false;
  if (contest.is_under_way(calendar.now)) return calendar.takes_part(contest);
  return calendar.is_invited(contest) && visibility != Visibility::kHidden;
}

/// A contest binds everyone but its own staff, since a contestant could log out.
bool guards(const Contest& contest, const Calendar& calendar) {
  return !contest.is_homework && !calendar.assists_in(contest.group_id) &&
         (contest.is_under_way(calendar.now) || calendar.window_of(contest).holds(calendar.now));
}

using Holders = std::vector<const Contest*>;

/// The strictest of the homework that is under way, of all or of the user's own. Nothing if there
/// is none.
std::optional<Secrecy> secrecy_in_homework(const Holders& holders, const Calendar& calendar,
                                           bool only_own) {
  std::optional<Secrecy> strictest;
  for (const Contest* one : holders) {
    if (!one->is_homework || !one->is_under_way(calendar.now)) continue;
    if (only_own && !calendar.takes_part(*one)) continue;
    const Secrecy with_help = one->is_revealed ? Secrecy::kRevealed : Secrecy::kAssigned;
    strictest = std::max(strictest, std::optional(one->gives_help ? with_help : Secrecy::kGuarded));
  }
  return strictest;
}

}  // namespace

Secrecy secrecy_of(const Offer& offer, const Calendar& calendar) {
  Holders holders;
  for (const Contest& contest : calendar.contests) {
    if (contest.holds(offer.name)) holders.push_back(&contest);
  }
  const auto any = [&](const std::function<bool(const Contest&)>& test) {
    return std::ranges::any_of(holders, [&](const Contest* one) { return test(*one); });
  };
  const auto assists = [&](const Contest& one) { return calendar.assists_in(one.group_id); };
  // A kit problem is public anyway, and hiding it before a contest would tell that it is in there.
  const auto awaits = [&](const Contest& one) {
    return !one.is_homework && !one.has_started(calendar.now) && !assists(one) &&
           offer.origin != Offer::Origin::kKit;
  };
  const bool is_seen = any(assists) ||
                       (offer.visibility == Visibility::kPublished && !any(awaits)) ||
                       any([&](const Contest& one) { return lets_see(one, offer, calendar); });
  if (!is_seen) return Secrecy::kHidden;
  if (any([&](const Contest& one) { return guards(one, calendar); })) return Secrecy::kGuarded;

  // A student goes by their own homework, whatever is planned for other groups.
  if (any([&](const Contest& one) { return awaits(one) && calendar.is_invited(one); }))
    return Secrecy::kGuarded;
  if (const auto own = secrecy_in_homework(holders, calendar, true)) return *own;
  if (any(assists)) return Secrecy::kOpen;
  if (any(awaits)) return Secrecy::kGuarded;
  return secrecy_in_homework(holders, calendar, false).value_or(Secrecy::kOpen);
}

}  // namespace spar::online
