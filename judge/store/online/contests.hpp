#pragma once

#include "store/online/contest.hpp"
#include "store/online/groups.hpp"

namespace spar::online {

/// All contests, as they stand at one moment for one user.
struct Calendar {
  Time now;
  /// The latest first.
  std::vector<Contest> contests{};
  /// The user's, by the group and by the contest.
  std::map<Id, Role> roles{};
  std::map<Id, Entry> entries{};

  /// Null if there is none.
  const Contest* find(Id id) const;

  bool assists_in(Id group) const;
  /// Whether it is for everyone, or for one of the user's groups.
  bool is_invited(const Contest& contest) const;
  bool takes_part(const Contest& contest) const;
  Window window_of(const Contest& contest) const;

  /// Where a submission at that time counts. Of several, it is the one whose end is the next.
  const Contest* counting(const std::string& problem, Time time) const;
  /// The one that had closed for the user less than a day before, if it counts nowhere. Both are
  /// null if there is none.
  const Contest* just_missed(const std::string& problem, Time time) const;
};

class Contests {
 public:
  explicit Contests(Database& database) : database_(database) {}

  /// Zero is for one who is not logged in.
  Calendar calendar(Id user = 0);
  /// Lets `change` work on the contest as it stands, or on a new one if `id` is zero, and stores
  /// what ContestEdit makes of that. Nothing if there is no such contest.
  std::optional<Contest> edit(Id id, const std::function<void(Contest&)>& change,
                              bool publishes = false);
  /// Its submissions stay.
  void remove(Id id);

  /// With no entry, it takes the user's away.
  void set_entry(Id contest, Id user, const std::optional<Entry>& entry);
  /// Each user's name, with the end that they were given.
  std::vector<std::pair<std::string, Time>> extensions_of(Id contest);

 private:
  Database& database_;
};

}  // namespace spar::online
