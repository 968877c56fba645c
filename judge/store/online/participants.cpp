#include "store/online/participants.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace spar::online {
namespace {

// Those who are in the group or have changed their role, with a row for each change.
constexpr const char* kCandidates = R"(
    SELECT users.id, name, is_admin, 1 - is_assistant, entries.starts_at, entries.ends_at,
      changes.group_id, changed_at, was_student
    FROM users
    LEFT JOIN memberships ON memberships.user_id = users.id AND memberships.group_id = $2
    LEFT JOIN entries ON entries.user_id = users.id AND contest_id = $1
    LEFT JOIN role_changes changes ON changes.user_id = users.id AND changes.group_id IN (0, $2)
      AND changed_at > $4
    WHERE {} AND ($3 = 0 OR contest_id = $1) AND ($2 = 0 OR is_assistant = 0 OR changed_at > 0)
    ORDER BY changed_at, changes.id)";

bool could_ever_submit(const Participant& one, const Contest& contest) {
  // Homework has no last moment, since work is still recorded when it earns nothing.
  const Time last = contest.is_homework ? Time::max() : one.window.closes_at - Span(1);
  const auto could_before = [&](const RoleHistory::Change& change) {
    return one.may_submit_at(std::min(change.at - Span(1), last));
  };
  return one.may_submit_at(one.window.starts_at) || one.may_submit_at(last) ||
         std::ranges::any_of(one.on_site.changes, could_before) ||
         std::ranges::any_of(one.in_group.changes, could_before);
}

}  // namespace

bool Participant::may_submit_at(Time time) const {
  return std::ranges::any_of(roster_times,
                             [&](Time roster) { return is_student_at(std::max(time, roster)); }) ||
         (time < window.ends_at && is_student_at(window.ends_at));
}

std::map<Id, Participant> participants_of(Database& database, const Contest& contest,
                                          std::span<const Id> users) {
  const std::string is_asked_for =
      users.empty() ? "1 = 1" : fmt::format("users.id IN ({})", fmt::join(users, ","));
  const std::array roster_times{contest.ends_at,
                                contest.roster_at != Time() ? contest.roster_at : contest.ends_at};
  std::map<Id, Participant> found;
  for (const Row& row : database.query(
           fmt::format(kCandidates, is_asked_for),
           {contest.id, contest.group_id, contest.needs_sign_up, std::ranges::min(roster_times)})) {
    Id id = 0;
    Participant& one = found[row.number()];
    bool is_admin = false;
    bool is_in_group = false;
    Entry entry;
    Id changed_group = 0;
    RoleHistory::Change change{};
    row.unpack(id, one.name, is_admin, is_in_group, entry.starts_at, entry.ends_at, changed_group,
               change.at, change.was_student);
    one.is_virtual = entry.is_virtual();
    one.window = contest.window_for(entry);
    one.roster_times = roster_times;
    one.on_site.is_student_now = !is_admin;
    one.in_group.is_student_now = is_in_group || contest.group_id == kWholeSite;
    if (change.at != Time())
      (changed_group == kWholeSite ? one.on_site : one.in_group).changes.push_back(change);
  }
  std::erase_if(found, [&](const auto& one) { return !could_ever_submit(one.second, contest); });
  return found;
}

}  // namespace spar::online
