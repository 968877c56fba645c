#include "server/contest_visibility.hpp"

#include <algorithm>

namespace spar::online {
namespace {

/// Whether a contest lets the user see a problem that is not published.
bool lets_see(const Contest& contest, Visibility visibility, const Calendar& calendar) {
  if (calendar.assists_in(contest.group_id)) return true;
  if (!contest.has_started(calendar.now)) return false;
  if (contest.is_under_way(calendar.now)) return calendar.takes_part(contest);
  return calendar.is_invited(contest) && visibility != Visibility::kHidden;
}

/// A contest binds everyone but its own staff, since a contestant could log out.
bool guards(const Contest& contest, const Calendar& calendar) {
  return !contest.is_homework && !calendar.assists_in(contest.group_id) &&
         (contest.is_under_way(calendar.now) || calendar.window_of(contest).holds(calendar.now));
}

/// A student goes by their own homework. Everyone else goes by the strictest that there is.
Secrecy secrecy_in_homework(const std::vector<const Contest*>& holders, const Calendar& calendar) {
  std::optional<Secrecy> own;
  Secrecy strictest = Secrecy::kOpen;
  for (const Contest* one : holders) {
    if (calendar.assists_in(one->group_id)) return Secrecy::kOpen;
    if (!one->is_homework || one->is_revealed || !one->is_under_way(calendar.now)) continue;
    const Secrecy asked = one->gives_help ? Secrecy::kAssigned : Secrecy::kGuarded;
    strictest = std::max(strictest, asked);
    if (calendar.takes_part(*one)) own = std::max(own.value_or(asked), asked);
  }
  return own.value_or(strictest);
}

}  // namespace

using json::Json;

Secrecy secrecy_of(const Offer& offer, const Calendar& calendar) {
  if (offer.visibility == Visibility::kRetired) return Secrecy::kHidden;
  std::vector<const Contest*> holders;
  bool is_let_in = false;
  bool is_guarded = false;
  bool is_awaited = false;
  for (const Contest& contest : calendar.contests) {
    if (!contest.holds(offer.name)) continue;
    holders.push_back(&contest);
    is_let_in |= lets_see(contest, offer.visibility, calendar);
    is_guarded |= guards(contest, calendar);
    is_awaited |= !contest.is_homework && !contest.has_started(calendar.now) &&
                  !calendar.assists_in(contest.group_id);
  }
  // A kit problem is public anyway, and hiding it before a contest would tell that it is in there.
  if (offer.origin == Offer::Origin::kKit) is_awaited = false;
  if (!is_let_in && (offer.visibility != Visibility::kPublished || is_awaited))
    return Secrecy::kHidden;
  return is_guarded || is_awaited ? Secrecy::kGuarded : secrecy_in_homework(holders, calendar);
}

bool is_judge_error(const Json& result) { return result.at("verdict") == "JE"; }

Json guarded_report(const Json& report, const Problem& problem) {
  Json shown{{"guarded", true}, {"time_ms", nullptr}, {"memory_kib", nullptr}};
  for (const char* key :
       {"schema", "problem", "language", "verdict", "limits", "compile", "case_count", "score",
        "max_score", "groups", "unchecked", "missing", "ignored_file", "caveat"}) {
    if (report.contains(key)) shown[key] = report[key];
  }
  if (report.contains("error")) shown["error"] = "An admin can see the cause.";

  Json& cases = shown["cases"] = Json::array();
  for (const Json& result : report.at("cases")) {
    const auto is_it = [&](const Case& sample) { return result.at("name") == sample.name; };
    if (!is_judge_error(result) &&
        std::any_of(problem.cases.samples.begin(), problem.cases.samples.end(), is_it)) {
      cases.push_back(result);
    } else {
      cases.push_back({{"name", "a hidden case"},
                       {"verdict", result.at("verdict")},
                       {"time_ms", nullptr},
                       {"memory_kib", nullptr},
                       {"message", ""}});
    }
  }
  return shown;
}

}  // namespace spar::online
