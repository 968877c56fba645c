#pragma once

#include "store/online/database.hpp"

namespace spar::online {

/// A notice says only what to read again, so one that is lost or doubled does no harm.
namespace topic {

/// Some notices may have been missed.
constexpr const char* kEverything = "everything";
constexpr const char* kQueue = "queue";
constexpr const char* kScoreboards = "scoreboards";
/// Those of contests, homework and problems.
constexpr const char* kLists = "lists";

struct Changed {
  Id user;
  Id id;
};
std::string of_submission(Id user, Id id);
/// A contest or its clarifications: for all if `user` is zero, and otherwise for that user and the
/// staff.
std::string of_contest(Id user, Id id);
/// Nothing unless the notice is of that kind, which is "submission" or "contest".
std::optional<Changed> changed_in(const std::string& notice, const std::string& kind);

}  // namespace topic

/// Hears the notices of every process that shares a database, and outlasts its restarts.
class Subscription {
 public:
  explicit Subscription(const Database& database) : database_(database) {}

  /// Returns nothing if none comes within `patience`.
  Strings wait(Span patience);

 private:
  const Database& database_;
  std::unique_ptr<Connection> connection_;
};

}  // namespace spar::online
