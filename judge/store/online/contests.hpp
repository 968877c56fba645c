#pragma once

#include "store/online/database.hpp"

namespace spar::online {

/// Every submission to its problems within its window counts. There is no signing up.
struct Contest {
  static constexpr std::size_t kMostProblems = 26;

  Id id = 0;
  std::string title{};
  Time starts_at{};
  Time ends_at{};
  /// The last stretch, whose results the scoreboard keeps back until it is revealed.
  Span freeze{};
  /// For each rejected attempt at a problem that is then solved.
  Span penalty = std::chrono::minutes(20);
  bool is_revealed = false;
  /// They are called A, B and so on.
  Strings problems{};

  Time freezes_at() const { return ends_at - freeze; }
  bool has_started(Time now) const { return now >= starts_at; }
  bool is_running(Time now) const { return has_started(now) && now < ends_at; }
  bool is_frozen(Time now) const { return freeze > Span(0) && now >= freezes_at() && !is_revealed; }

  friend bool operator==(const Contest&, const Contest&) = default;
};

/// All contests, as they stand at one moment.
struct Calendar {
  Time now;
  /// The latest first.
  std::vector<Contest> contests;

  /// Null if there is none.
  const Contest* find(Id id) const;
  /// Whether some contest holds the problem, and is in that state.
  bool is_in_running_or_frozen(const std::string& problem) const;
  bool is_in_upcoming(const std::string& problem) const;
  bool is_in_started(const std::string& problem) const;
  /// The contest with this problem that had ended less than a day before `time`, if no other was
  /// running then. Otherwise null.
  const Contest* just_missed(const std::string& problem, Time time) const;
};

class Contests {
 public:
  explicit Contests(Database& database) : database_(database) {}

  Calendar calendar();
  /// Adds it if its id is zero, and otherwise replaces that one. Returns its id.
  Id save(const Contest& contest);
  /// Its submissions stay.
  void remove(Id id);

 private:
  Database& database_;
};

}  // namespace spar::online
