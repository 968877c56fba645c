#pragma once

#include <map>

#include "store/online/database.hpp"
#include "support/units.hpp"

namespace spar::online {

/// Who sees a problem, apart from the staff.
enum class Visibility {
  /// Those who take part in a contest that holds it, from its start on.
  kHeld,
  kPublished,
  /// The same as kHeld, but only until that contest is over.
  kHidden,
  /// Nobody, and no new contest can hold it.
  kRetired,
};
inline const Strings kVisibilityNames{"held", "published", "hidden", "retired"};

/// What lists say of a problem, so that they need not load it.
struct ProblemSummary {
  std::string title{};
  std::string topic{};
  std::uint64_t difficulty = 0;
  /// The most that it gives. Nothing if there is no bound.
  std::optional<double> points{};
};

/// One upload of a problem.
struct ProblemVersion {
  enum class Status { kChecking, kPassed, kFailed };
  inline static const Strings kStatusNames{"checking", "passed", "failed"};

  /// Of its archive.
  std::string digest{};
  Bytes size{};
  /// Whether it was written in the browser, and so can be edited there.
  bool is_written = false;
  ProblemSummary summary{};

  /// From 1. Zero stands for none.
  std::int64_t number = 0;
  std::string uploader{};
  Time uploaded_at{};
  Status status = Status::kChecking;
  /// What the check found, as JSON. Empty until it is done.
  std::string report{};
};

/// What the staff have decided about a problem, whether it was uploaded or lies in a folder.
struct ProblemRecord {
  /// Nothing if they have not chosen.
  std::optional<Visibility> visibility{};
  bool is_uploaded = false;
  bool shows_solutions = false;
  /// The version to show, without its report: the one in use, or else one that is being checked.
  ProblemVersion version{};
  bool is_in_use = false;
};

struct CheckOutcome {
  bool has_passed;
  std::string report;
  /// Zero if it was not found.
  Duration time_limit;
};

/// A version that has passed comes into use, unless a later one already is.
void record_check(Connection& sql, const std::string& problem, std::int64_t number,
                  const CheckOutcome& outcome);

class ProblemStore {
 public:
  explicit ProblemStore(Database& database) : database_(database) {}

  /// By name.
  std::map<std::string, ProblemRecord> records();
  void set_visibility(const std::string& problem, Visibility visibility);
  void set_shows_solutions(const std::string& problem, bool shows);
  bool is_kit_hidden() { return database_.setting("kit") == "hidden"; }
  void set_kit_hidden(bool is_hidden) { database_.set("kit", is_hidden ? "hidden" : "shown"); }

  /// Stores what comes before `number` and queues its check. Archives must have its archive.
  /// Returns its number. If `latest` is given and there is a later version than that, it stores
  /// nothing and returns zero.
  std::int64_t add_version(const std::string& problem, const ProblemVersion& version, Id uploader,
                           std::optional<std::int64_t> latest = {});
  /// The latest first.
  std::vector<ProblemVersion> versions_of(const std::string& problem);
  /// From now on, submissions are judged by that version.
  void use_version(const std::string& problem, std::int64_t number);
  /// An uploaded problem, with all its versions. Returns false if a submission or a job needs it.
  bool remove(const std::string& problem);

 private:
  Database& database_;
};

}  // namespace spar::online
