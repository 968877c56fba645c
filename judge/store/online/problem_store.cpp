#include "store/online/problem_store.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "store/online/jobs.hpp"
#include "store/online/notices.hpp"

namespace spar::online {
namespace {

constexpr const char* kVersionColumns =
    "number, digest, size, is_written, title, topic, difficulty, points";

template <typename Enum>
std::optional<Enum> enumerator_named(const std::string& name, const Strings& names) {
  const auto found = std::ranges::find(names, name);
  return found == names.end() ? std::nullopt
                              : std::optional(static_cast<Enum>(found - names.begin()));
}

/// Reads kVersionColumns, and then the further fields.
template <typename... Fields>
void read_version(const Row& row, ProblemVersion& version, Fields&... fields) {
  ProblemSummary& summary = version.summary;
  std::string points;
  row.unpack(version.number, version.digest, version.size.count, version.is_written, summary.title,
             summary.topic, summary.difficulty, points, fields...);
  summary.points = number_in(points);
}

void put_in_use(Connection& sql, const std::string& problem, std::int64_t number) {
  sql.query(R"(
      UPDATE problems SET (version, fingerprint, time_limit) = (
        SELECT number, digest, time_limit FROM problem_versions WHERE problem = $1 AND number = $2)
      WHERE name = $1)",
            {problem, number});
  // Open pages read the statement again, and workers look at the queue.
  sql.notify(topic::kEverything);
}

/// Takes the problem's row, and returns the version in use.
std::int64_t lock_problem(Connection& sql, const std::string& problem) {
  return sql
      .query("UPDATE problems SET is_uploaded = 1 WHERE name = $1 RETURNING version", {problem})
      .at(0)
      .number();
}

}  // namespace

void record_check(Connection& sql, const std::string& problem, std::int64_t number,
                  const CheckOutcome& outcome) {
  const std::int64_t in_use = lock_problem(sql, problem);
  sql.query(R"(
      UPDATE problem_versions SET status = $3, report = $4, time_limit = $5
      WHERE problem = $1 AND number = $2)",
            {problem, number, outcome.has_passed ? "passed" : "failed", outcome.report,
             std::chrono::ceil<Span>(outcome.time_limit)});
  if (outcome.has_passed && number > in_use) put_in_use(sql, problem, number);
  sql.notify(topic::kQueue);
}

std::map<std::string, ProblemRecord> ProblemStore::records() {
  std::map<std::string, ProblemRecord> records;
  for (const Row& row : database_.query(fmt::format(R"(
      SELECT {}, name, visibility, is_uploaded, shows_solutions, version FROM problems
      LEFT JOIN problem_versions ON problem = name AND number = CASE WHEN version > 0 THEN version
        ELSE (SELECT max(number) FROM problem_versions WHERE problem = name AND status = 'checking')
        END)",
                                                    kVersionColumns))) {
    ProblemRecord record;
    std::string name;
    std::string visibility;
    read_version(row, record.version, name, visibility, record.is_uploaded, record.shows_solutions,
                 record.is_in_use);
    record.visibility = enumerator_named<Visibility>(visibility, kVisibilityNames);
    records.emplace(std::move(name), std::move(record));
  }
  return records;
}

void ProblemStore::set_visibility(const std::string& problem, Visibility visibility) {
  database_.write("UPDATE problems SET visibility = $2 WHERE name = $1",
                  {problem, kVisibilityNames[static_cast<std::size_t>(visibility)]});
}

void ProblemStore::set_shows_solutions(const std::string& problem, bool shows) {
  database_.write("UPDATE problems SET shows_solutions = $2 WHERE name = $1", {problem, shows});
}

std::int64_t ProblemStore::add_version(const std::string& problem, const ProblemVersion& version,
                                       Id uploader, std::optional<std::int64_t> latest) {
  const ProblemSummary& summary = version.summary;
  std::int64_t number = 0;
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    lock_user(sql, uploader);
    // It may take the name of a problem that was once served from a folder.
    sql.query(R"(
        INSERT INTO problems (name, fingerprint) VALUES ($1, '') ON CONFLICT (name)
        DO UPDATE SET fingerprint = '', visibility = '' WHERE problems.is_uploaded = 0)",
              {problem});
    lock_problem(sql, problem);
    const Rows later =
        sql.query("SELECT 1 FROM problem_versions WHERE problem = $1 AND number > $2",
                  {problem, latest.value_or(0)});
    if (latest && !later.empty()) return;
    sql.query(fmt::format(R"(
        INSERT INTO problem_versions (problem, user_id, uploaded_at, {})
        SELECT $1, $2, {{now}}, coalesce(max(number), 0) + 1, $3, $4, $5, $6, $7, $8, $9
        FROM problem_versions WHERE problem = $1 RETURNING number)",
                          kVersionColumns),
              {problem, uploader, version.digest, version.size.count, version.is_written,
               summary.title, summary.topic, summary.difficulty,
               summary.points ? fmt::to_string(*summary.points) : ""})
        .front()
        .unpack(number);
    const Submission check{uploader, purpose::kCheck, problem, "", "", std::to_string(number)};
    insert_job(sql, insert_submission(sql, check), Lane::kCheck, 0);
    sql.notify(topic::kQueue);
  });
  return number;
}

std::vector<ProblemVersion> ProblemStore::versions_of(const std::string& problem) {
  std::vector<ProblemVersion> versions;
  for (const Row& row : database_.query(fmt::format(R"(
      SELECT {}, name, uploaded_at, status, report FROM problem_versions JOIN users ON id = user_id
      WHERE problem = $1 ORDER BY number DESC)",
                                                    kVersionColumns),
                                        {problem})) {
    ProblemVersion& version = versions.emplace_back();
    std::string status;
    read_version(row, version, version.uploader, version.uploaded_at, status, version.report);
    version.status =
        enumerator_named<ProblemVersion::Status>(status, ProblemVersion::kStatusNames).value();
  }
  return versions;
}

void ProblemStore::use_version(const std::string& problem, std::int64_t number) {
  database_.transaction(Access::kWrite, [&](Connection& sql) { put_in_use(sql, problem, number); });
}

bool ProblemStore::remove(const std::string& problem) {
  return !database_
              .write(R"(
      DELETE FROM problems WHERE name = $1 AND is_uploaded = 1
        AND NOT EXISTS (SELECT 1 FROM submissions WHERE problem = $1 AND purpose = 'verdict')
        AND NOT EXISTS (SELECT 1 FROM jobs WHERE problem = $1)
      RETURNING name)",
                     {problem})
              .empty();
}

}  // namespace spar::online
