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

constexpr const char* kSecondVersion = R"(
  ALTER TABLE submissions ADD COLUMN failed_case TEXT NOT NULL DEFAULT '';
  CREATE INDEX attempts ON submissions (problem, id, verdict, by_own_rules, time_us);
  DROP INDEX solutions;
)";

/// `source` is the column, or what stands for it.
std::string selection(const std::string& source) {
  return "SELECT problem, language, file_name, " + source +
         ", verdict, time_us, memory_kib, by_own_rules, failed_case, id, submitted_at"
         " FROM submissions ";
}

Submission submission_in(const Strings& row) {
  return {row[0],
          row[1],
          row[2],
          row[3],
          verdict_with_code(row[4]).value_or(Verdict::kJudgeError),
          Duration(std::stoll(row[5])),
          kibibytes(std::stoull(row[6])),
          row[7] == "1",
          row[8],
          std::stoull(row[9]),
          row[10]};
}

}  // namespace

History::History(const fs::path& data_folder)
    : database_(file_in(data_folder), {kFirstVersion, kSecondVersion}) {}

void History::record(const Submission& submission) {
  database_.query(
      "INSERT INTO submissions (problem, language, file_name, verdict, time_us, memory_kib,"
      " by_own_rules, failed_case, source) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
      {submission.problem, submission.language, submission.file_name, code_of(submission.verdict),
       submission.time.count(), static_cast<std::int64_t>(submission.memory.kib()),
       std::int64_t{submission.by_own_rules}, submission.failed_case, submission.source});
}

std::vector<Submission> History::latest(const std::string& problem, std::uint64_t count) {
  const std::string filter = problem.empty() ? "WHERE ? = ''" : "WHERE problem = ?";
  std::vector<Submission> submissions;
  for (const Strings& row : database_.query(selection("''") + filter + " ORDER BY id DESC LIMIT ?",
                                            {problem, static_cast<std::int64_t>(count)})) {
    submissions.push_back(submission_in(row));
  }
  return submissions;
}

std::optional<Submission> History::find(std::uint64_t id) {
  const auto rows =
      database_.query(selection("source") + "WHERE id = ?", {static_cast<std::int64_t>(id)});
  return rows.empty() ? std::nullopt : std::optional(submission_in(rows[0]));
}

std::map<std::string, Standing> History::standings() {
  std::map<std::string, Standing> standings;
  for (const Strings& row : database_.query(
           "SELECT problem, count(*), min(time_us) FILTER (WHERE verdict = 'AC' AND by_own_rules)"
           " FROM submissions WHERE verdict != 'JE' GROUP BY problem")) {
    Standing& standing = standings[row[0]] = {std::stoull(row[1])};
    if (!row[2].empty()) standing.best_time = Duration(std::stoll(row[2]));
  }
  return standings;
}

}  // namespace spar
