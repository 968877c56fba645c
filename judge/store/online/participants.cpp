#include "store/online/participants.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace spar::online {
namespace {

// Those who are in the group, or have been.
constexpr const char* kCandidates = R"(
    SELECT id, name, is_admin, 1 - is_assistant, entries.starts_at, entries.ends_at FROM users
    LEFT JOIN memberships ON memberships.user_id = id AND group_id = $2
    LEFT JOIN entries ON entries.user_id = id AND contest_id = $1
    WHERE {} AND ($3 = 0 OR contest_id = $1) AND ($2 = 0 OR is_assistant = 0
      OR EXISTS (SELECT 1 FROM role_changes WHERE user_id = users.id AND group_id = $2)))";

constexpr const char* kLaterRoleChanges = R"(
    SELECT user_id, group_id, changed_at, was_student FROM role_changes
    WHERE {} AND group_id IN (0, $1) AND changed_at > $2 ORDER BY changed_at, id)";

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
  const auto is_asked_for = [&](const char* column) {
    return users.empty() ? "1 = 1" : fmt::format("{} IN ({})", column, fmt::join(users, ","));
  };
  const std::array roster_times{contest.ends_at,
                                contest.roster_at != Time() ? contest.roster_at : contest.ends_at};
  std::map<Id, Participant> found;
  database.transaction(Access::kRead, [&](Connection& sql) {
    for (const Row& row : sql.query(fmt::format(kCandidates, is_asked_for("id")),
                                    {contest.id, contest.group_id, contest.needs_sign_up})) {
      Id id = 0;
      Participant one{.roster_times = roster_times};
      bool is_admin = false;
      bool is_in_group = false;
      Entry entry;
      row.unpack(id, one.name, is_admin, is_in_group, entry.starts_at, entry.ends_at);
      one.is_virtual = entry.is_virtual();
      one.window = contest.window_for(entry);
      one.on_site.is_student_now = !is_admin;
      one.in_group.is_student_now = is_in_group || contest.group_id == kWholeSite;
      found.emplace(id, std::move(one));
    }
    for (const Row& row : sql.query(fmt::format(kLaterRoleChanges, is_asked_for("user_id")),
                                    {contest.group_id, std::ranges::min(roster_times)})) {
      const auto owner = found.find(row.number(0));
      if (owner == found.end()) continue;
      Participant& one = owner->second;
      (row.number(1) == kWholeSite ? one.on_site : one.in_group)
          .changes.push_back({Time(Span(row.number(2))), row.number(3) != 0});
    }
  });
  std::erase_if(found, [&](const auto& one) { return !could_ever_submit(one.second, contest); });
  return found;
}

}  // namespace spar::online
