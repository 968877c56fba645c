#pragma once

#include <map>
#include <optional>

#include "store/history.hpp"
#include "store/online/contest.hpp"
#include "store/online/database.hpp"
#include "store/online/points.hpp"

namespace spar::online {

/// Why a source was sent. All but the first are runs, which count for nothing and last a day.
namespace purpose {

constexpr const char* kVerdict = "verdict";
constexpr const char* kSamples = "samples";
constexpr const char* kInput = "input";
constexpr const char* kComparison = "comparison";
/// Of an uploaded problem. It has no source, and its input is the number of the version.
constexpr const char* kCheck = "check";

}  // namespace purpose

/// A worker takes a job from the first lane that has one.
enum class Lane { kCheck = -1, kVerdict, kRejudging, kExplanation, kComparison };

struct Submission {
  enum class Status { kQueued, kRunning, kDone };

  Id user_id = 0;
  std::string purpose{};
  std::string problem{};
  std::string language{};
  std::string source{};
  std::string input{};

  Id id = 0;
  std::string user_name{};
  Time submitted_at{};
  Status status = Status::kQueued;
  bool awaits_explanation = false;
  /// Empty until it is done.
  std::string verdict{};
  /// What it had before it was last rejudged. Empty if it never was.
  std::string earlier_verdict{};
  Duration time{};
  Bytes memory{};
  /// Of the uploaded problem that judged it, or zero.
  std::int64_t version = 0;
  /// Nothing unless its problem gives points.
  std::optional<Points> points{};
  /// JSON, or empty. While it is running, the report is that of the cases so far.
  std::string report{};
  std::string explanation{};

  bool can_be_explained() const {
    return purpose == purpose::kVerdict && !is_one_of(verdict, {"", "AC", "CE", "JE"});
  }
};

/// Which submissions are meant. A part that is zero or empty allows all.
struct SubmissionFilter {
  Id id = 0;
  Id user_id = 0;
  std::string problem{};
  std::string verdict{};
  Id before = 0;
  /// Those in its window, or in that of a user who took it later.
  const Contest* contest = nullptr;
  /// Its students', and what former ones sent before they left.
  Id group = 0;
  /// Any of these.
  Strings problems{};
  /// Only those that another version than the one in use has judged.
  bool is_outdated = false;
};

/// The user has as many jobs waiting as one may.
class QueueFull : public InputError {
 public:
  using InputError::InputError;
};

class Submissions {
 public:
  /// For one user, in each lane.
  static constexpr std::int64_t kMostQueued = 20;
  static constexpr std::int64_t kMostComparisons = 1;

  explicit Submissions(Database& database) : database_(database) {}

  /// Stores what comes before `id` together with its job, and returns the id. Throws QueueFull.
  Id add(const Submission& submission);
  std::optional<Submission> find(Id id);
  /// The newest first, without runs and without the long texts.
  std::vector<Submission> latest(const SubmissionFilter& selection, std::size_t count);
  std::size_t count(const SubmissionFilter& selection);
  /// By problem.
  std::map<std::string, Standing> standings_of(Id user);

  /// Does nothing if it has an explanation or a job. Throws QueueFull.
  void ask_for_explanation(const Submission& submission);
  /// Takes their verdicts away and queues them again. Returns how many there were.
  std::size_t rejudge(const SubmissionFilter& selection);

  void forget_old_runs();

 private:
  Database& database_;
};

}  // namespace spar::online
