#pragma once

#include <set>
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
};

/// This user's submissions.
class History {
 public:
  static fs::path file_in(const fs::path& data_folder) { return data_folder / "history.sqlite"; }

  explicit History(const fs::path& data_folder);

  void record(const Submission& submission);
  std::set<std::string> solved_problems();

 private:
  Sqlite database_;
};

}  // namespace spar
