#pragma once

#include <array>
#include <map>

#include "store/online/contest.hpp"
#include "store/online/database.hpp"
#include "store/online/role_changes.hpp"

namespace spar::online {

/// One who takes part in a contest, or did. The roles at its end decide, so a later change of role
/// changes no result.
struct Participant {
  std::string name{};
  bool is_virtual = false;
  Window window{};
  /// The contest's end, and its `roster_at` or else the end again.
  std::array<Time, 2> roster_times{};
  RoleHistory on_site{};
  RoleHistory in_group{};

  /// Whether their roles let a submission at that time count. A late one goes by its own time, and
  /// one who joins after the end can still be given time of their own.
  bool may_submit_at(Time time) const;

 private:
  bool is_student_at(Time time) const {
    return on_site.is_student_at(time) && in_group.is_student_at(time);
  }
};

/// By their ids, whether or not they have submitted. It looks only at `users`, if any are given.
std::map<Id, Participant> participants_of(Database& database, const Contest& contest,
                                          std::span<const Id> users = {});

}  // namespace spar::online
