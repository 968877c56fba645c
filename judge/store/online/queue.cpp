#include "store/online/queue.hpp"

#include "store/online/jobs.hpp"
#include "store/online/notices.hpp"
#include "store/online/problem_store.hpp"

namespace spar::online {
namespace {

/// A test of whether `workers.name` can do the job in `jobs`. Any worker can fetch an uploaded
/// problem, once one of its versions is in use.
const std::string kIsAble = R"((jobs.lane = -1 OR
    jobs.language IN (SELECT ability FROM abilities WHERE worker = workers.name)
    AND EXISTS (SELECT 1 FROM problems WHERE name = jobs.problem AND (version > 0 OR
      fingerprint IN (SELECT ability FROM abilities WHERE worker = workers.name)))))";

// A job that still names a worker came to nothing there. It is left to another process if one can
// take it, since the fault may be a machine's. Checks and comparisons take long, and each get at
// most half of the workers. While a new version of a problem is checked, its other jobs wait. A
// check that holds up no job lets fresh submissions go first.
const std::string kNextJob = R"(
    SELECT id FROM jobs WHERE leased_until <= {now}
      AND EXISTS (SELECT 1 FROM workers WHERE name = $1 AND )" +
                             kIsAble + R"()
      AND (lane = $3 OR problem NOT IN (SELECT problem FROM jobs WHERE lane = $3))
      AND (lane <> $3 OR problem IN (SELECT problem FROM jobs WHERE lane <> $3) OR NOT EXISTS (
        SELECT 1 FROM jobs WHERE lane = 0 AND leased_until <= {now} AND queued_at > {now} - 120000))
      AND (lane NOT IN ($3, $4) OR (SELECT count(*) FROM workers WHERE alive_until > {now})
        > 2 * (SELECT count(*) FROM jobs busy WHERE lane = jobs.lane AND leased_until > {now}))
      AND (substr(worker, 1, length($5)) <> $5 OR NOT EXISTS (
        SELECT 1 FROM workers WHERE alive_until > {now} AND substr(name, 1, length($5)) <> $5
          AND name NOT IN (SELECT worker FROM abilities WHERE ability LIKE ')" +
                             Queue::kObstacle + "%') AND " + kIsAble + "))";

const std::string kClaim = R"(
    UPDATE jobs SET worker = $1, lease = lease + 1, leased_until = {now} + $2, progress = '',
      failures = failures + CASE WHEN worker = '' THEN 0 ELSE 1 END
    WHERE id = ()" + kNextJob +
                           R"( ORDER BY lane, turn, id LIMIT 1 {skip_locked})
    RETURNING id, lease, lane, failures, submission_id, turn)";

/// The workers of one process have the same name up to the last colon.
std::string process_of(const std::string& worker) {
  const std::size_t colon = worker.rfind(':');
  return colon == std::string::npos ? worker : worker.substr(0, colon + 1);
}

Values values_for(const std::string& worker, Span span) {
  return {worker, span, static_cast<int>(Lane::kCheck), static_cast<int>(Lane::kComparison),
          process_of(worker)};
}

void notify_owner(Connection& sql, const Job& job) {
  sql.notify(topic::of_submission(job.submission.user_id, job.submission.id));
}

void read_version(Connection& sql, Job& job) {
  const Submission& sent = job.submission;
  const Rows found =
      sql.query(R"(
      SELECT number, digest FROM problem_versions JOIN problems ON name = problem
      WHERE name = $1 AND number = CASE WHEN $2 > 0 THEN $2 ELSE version END)",
                {sent.problem, job.lane == Lane::kCheck ? std::stoll(sent.input) : 0});
  if (!found.empty()) found.front().unpack(job.version, job.archive);
}

void release(Connection& sql, const Job& job, bool is_failure) {
  sql.query(R"(
      UPDATE jobs SET worker = CASE WHEN $3 = 1 THEN worker ELSE '' END, lease = lease + 1,
        leased_until = 0
      WHERE id = $1 AND lease = $2)",
            {job.id, job.lease, is_failure});
  sql.notify(topic::kQueue);
  notify_owner(sql, job);
}

void store_result(Connection& sql, const Job& job, const Result& result) {
  const Submission& submission = job.submission;
  if (job.lane == Lane::kCheck) {
    sql.query("DELETE FROM submissions WHERE id = $1", {submission.id});
    return record_check(sql, submission.problem, job.version,
                        {result.verdict == "AC", result.document, result.time});
  }
  if (job.lane == Lane::kExplanation) {
    sql.query("UPDATE submissions SET explanation = $2 WHERE id = $1",
              {submission.id, result.document});
    return;
  }
  sql.query(
      R"(
      UPDATE submissions SET verdict = $2, time_us = $3, memory_kib = $4, report = $5
      WHERE id = $1)",
      {submission.id, result.verdict, result.time.count(), result.memory.kib(), result.document});
  record_result(sql, submission.id, job.version, result.document);
  // If the user has too many waiting, this one can be asked for later.
  if (result.wants_explanation) add_job(sql, submission.user_id, submission.id, Lane::kExplanation);
  if (submission.purpose == purpose::kVerdict) sql.notify(topic::kScoreboards);
}

}  // namespace

std::optional<Job> Queue::claim(const std::string& worker, Span lease) {
  std::optional<Job> claimed;
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    const Rows rows = sql.query(kClaim, values_for(worker, lease));
    if (rows.empty()) return;
    Job& job = claimed.emplace();
    int lane = 0;
    Id submission = 0;
    std::int64_t turn = 0;
    rows.front().unpack(job.id, job.lease, lane, job.failures, submission, turn);
    sql.query("UPDATE rounds SET turn = $2 WHERE lane = $1 AND turn < $2", {lane, turn});
    job.lane = static_cast<Lane>(lane);
    job.submission = read_submission(sql, submission).value();
    read_version(sql, job);
    notify_owner(sql, job);
  });
  return claimed;
}

bool Queue::outranks_comparison(const std::string& worker, Span waited) {
  return !database_
              .query(kNextJob + " AND lane < $4 AND queued_at <= {now} - $2 LIMIT 1",
                     values_for(worker, waited))
              .empty();
}

bool Queue::renew(const Job& job, Span lease) {
  return !database_
              .write(
                  "UPDATE jobs SET leased_until = {now} + $3 WHERE id = $1 AND lease = $2 "
                  "RETURNING id",
                  {job.id, job.lease, lease})
              .empty();
}

bool Queue::post_progress(const Job& job, const std::string& report) {
  bool is_held = false;
  database_.transaction(Access::kWriteLoosely, [&](Connection& sql) {
    is_held = !sql.query("UPDATE jobs SET progress = $3 WHERE id = $1 AND lease = $2 RETURNING id",
                         {job.id, job.lease, report})
                   .empty();
    if (is_held) notify_owner(sql, job);
  });
  return is_held;
}

bool Queue::finish(const Job& job, const Result& result) {
  bool is_stored = false;
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    lock_user(sql, job.submission.user_id);
    const bool is_outdated =
        !result.fingerprint.empty() &&
        sql.query("SELECT 1 FROM problems WHERE name = $1 AND fingerprint = $2",
                  {job.submission.problem, result.fingerprint})
            .empty();
    if (is_outdated) return release(sql, job, false);
    is_stored = !sql.query("DELETE FROM jobs WHERE id = $1 AND lease = $2 RETURNING id",
                           {job.id, job.lease})
                     .empty();
    if (!is_stored) return;
    store_result(sql, job, result);
    notify_owner(sql, job);
  });
  return is_stored;
}

void Queue::give_back(const Job& job, bool is_failure) {
  database_.transaction(Access::kWrite, [&](Connection& sql) { release(sql, job, is_failure); });
}

void Queue::postpone(const Job& job) {
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    sql.query(R"(
        UPDATE jobs SET turn = (SELECT max(turn) + 1 FROM jobs other WHERE other.lane = jobs.lane)
        WHERE id = $1 AND lease = $2)",
              {job.id, job.lease});
    release(sql, job, false);
  });
}

std::int64_t Queue::position_of(Id submission) {
  const Rows ahead = database_.query(R"(
      SELECT count(*) FROM jobs own JOIN jobs other
        ON (other.lane, other.turn, other.id) < (own.lane, own.turn, own.id)
      WHERE own.submission_id = $1 AND other.leased_until <= {now})",
                                     {submission});
  return ahead.front().number() + 1;
}

std::vector<Queue::Waiting> Queue::waiting() {
  std::vector<Waiting> lanes;
  for (const Row& row : database_.query(R"(
      SELECT lane, count(*), min(queued_at) FROM jobs WHERE leased_until <= {now}
      GROUP BY lane ORDER BY lane)")) {
    lanes.push_back({static_cast<Lane>(row.number(0)), row.number(1), Time(Span(row.number(2)))});
  }
  return lanes;
}

std::vector<Queue::Stranded> Queue::stranded() {
  std::vector<Stranded> found;
  for (const Row& row : database_.query(R"(
      SELECT problem, language, count FROM (
        SELECT problem, language, min(lane) AS lane, count(*) AS count FROM jobs
        GROUP BY problem, language) jobs
      WHERE lane >= 0 AND problem NOT IN (SELECT problem FROM problem_versions WHERE status = 'checking')
        AND NOT EXISTS (SELECT 1 FROM workers WHERE alive_until > {now} AND )" +
                                        kIsAble + R"()
      ORDER BY problem, language)")) {
    found.push_back({row.columns[0], row.columns[1], row.number(2)});
  }
  return found;
}

Strings Queue::obstacles() {
  return first_column(database_.query(R"(
      SELECT DISTINCT substr(ability, length($1) + 1) FROM abilities JOIN workers ON name = worker
      WHERE alive_until > {now} AND substr(ability, 1, length($1)) = $1 ORDER BY 1)",
                                      {kObstacle}));
}

}  // namespace spar::online
