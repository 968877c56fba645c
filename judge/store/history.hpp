#pragma once

#include <map>
#include <optional>
#include <string>

#include "problem/verdict.hpp"
#include "store/sqlite.hpp"

namespace spar {

struct Submission {
  /// Problem::identity.
  std::string problem;
  std::string language;
  std::string file_name;
  std::string source;
  Verdict verdict;
  Duration time;
  Bytes memory;
  /// Whether it was judged by the problem's own limits and checker. Only then can it solve it.
  bool by_own_rules;
  /// The case that gave the verdict, if one did.
  std::string failed_case{};
  /// The history gives these. The time is UTC, as in 2026-01-31T09:30:00Z.
  std::uint64_t id = 0;
  std::string submitted_at{};
};

/// How the user has fared on one problem. A judge error is no attempt.
struct Standing {
  std::uint64_t attempts = 0;
  /// Nothing until it is solved.
  std::optional<Duration> best_time{};
};

/// This user's submissions.
class History {
 public:
  static fs::path file_in(const fs::path& data_folder) { return data_folder / "history.sqlite"; }

  explicit History(const fs::path& data_folder);

  void record(const Submission& submission);

  /// The newest first, without their sources. An empty `problem` stands for all.
  std::vector<Submission> latest(const std::string& problem, std::uint64_t count);

  /// With its source.
  std::optional<Submission> find(std::uint64_t id);

  /// By problem.
  std::map<std::string, Standing> standings();

 private:
  Sqlite database_;
};

}  // namespace spar
