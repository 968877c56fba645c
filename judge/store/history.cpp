#include "store/history.hpp"

namespace spar {
namespace {

constexpr const char* kFirstVersion = R"(
  CREATE TABLE submissions (
    id INTEGER PRIMARY KEY,
    submitted_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%SZ', 'now')),
    problem TEXT NOT NULL,
    language TEXT NOT NULL,
    file_name TEXT NOT NULL,
    verdict TEXT NOT NULL,
    time_us INTEGER NOT NULL,
    memory_kib INTEGER NOT NULL,
    by_own_rules INTEGER NOT NULL,
    source TEXT NOT NULL);
  CREATE INDEX solutions ON submissions (problem, time_us) WHERE verdict = 'AC' AND by_own_rules;
)";

}  // namespace

History::History(const fs::path& data_folder) : database_(file_in(data_folder), {kFirstVersion}) {}

void History::record(const Submission& submission) {
  database_.query(
      "INSERT INTO submissions (problem, language, file_name, verdict, time_us, memory_kib,"
      " by_own_rules, source) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
      {submission.problem, submission.language, submission.file_name, code_of(submission.verdict),
       submission.time.count(), static_cast<std::int64_t>(submission.memory.kib()),
       std::int64_t{submission.by_own_rules}, submission.source});
}

std::set<std::string> History::solved_problems() {
  std::set<std::string> problems;
  for (const Strings& row : database_.query(
           "SELECT DISTINCT problem FROM submissions WHERE verdict = 'AC' AND by_own_rules")) {
    problems.insert(row[0]);
  }
  return problems;
}

}  // namespace spar
