#include "store/online/submissions.hpp"

#include <fmt/format.h>

#include <set>

#include "store/online/jobs.hpp"
#include "store/online/notices.hpp"

namespace spar::online {
namespace {

constexpr const char* kShortColumns = R"(
    s.id, s.user_id, users.name, purpose, s.problem, s.language, submitted_at, verdict, time_us,
    memory_kib, jobs.id, lane, leased_until - {now}, earlier_verdict, version, points, most_points)";
constexpr const char* kJoined = R"(
    FROM submissions s JOIN users ON users.id = s.user_id LEFT JOIN jobs ON jobs.submission_id = s.id
    LEFT JOIN rejudges ON rejudges.submission_id = s.id
    LEFT JOIN results ON results.submission_id = s.id)";

Submission submission_in(const Row& row) {
  Submission one;
  std::int64_t microseconds = 0;
  std::uint64_t kib = 0;
  bool has_job = false;
  int lane = 0;
  Span lease_left{};
  std::string points;
  std::string most_points;
  row.unpack(one.id, one.user_id, one.user_name, one.purpose, one.problem, one.language,
             one.submitted_at, one.verdict, microseconds, kib, has_job, lane, lease_left,
             one.earlier_verdict, one.version, points, most_points);
  one.points = Points::from_columns(points, most_points, "");
  one.time = Duration(microseconds);
  one.memory = kibibytes(kib);
  one.awaits_explanation = has_job && static_cast<Lane>(lane) == Lane::kExplanation;
  if (!has_job || one.awaits_explanation) {
    one.status = Submission::Status::kDone;
  } else if (lease_left > Span(0)) {
    one.status = Submission::Status::kRunning;
  }
  return one;
}

/// On `submissions s`.
Condition condition_of(const SubmissionFilter& selection) {
  Condition condition{"purpose = 'verdict'"};
  if (selection.id != 0) condition.add("s.id = ?", selection.id);
  if (selection.user_id != 0) condition.add("s.user_id = ?", selection.user_id);
  if (!selection.problem.empty()) condition.add("s.problem = ?", selection.problem);
  if (!selection.verdict.empty()) condition.add("verdict = ?", selection.verdict);
  if (selection.before != 0) condition.add("s.id < ?", selection.before);
  if (const Contest* contest = selection.contest) {
    condition.add("submitted_at >= ?", contest->starts_at);
    condition.add(fmt::format(R"((submitted_at < ? OR EXISTS (SELECT 1 FROM entries
        WHERE contest_id = {} AND entries.user_id = s.user_id
          AND submitted_at - entries.starts_at BETWEEN 0 AND {})))",
                              contest->id, (contest->ends_at - contest->starts_at).count()),
                  contest->widest_window().closes_at);
  }
  if (selection.group != 0) {
    condition.add(R"(
        (s.user_id IN (SELECT user_id FROM memberships WHERE group_id = ? AND is_assistant = 0)
          OR EXISTS (SELECT 1 FROM role_changes WHERE user_id = s.user_id AND group_id = ?
            AND was_student = 1 AND changed_at > submitted_at)))",
                  selection.group);
  }
  if (!selection.problems.empty())
    condition.text += " AND s.problem IN " + tuple_of(selection.problems, condition.values);
  if (selection.is_outdated) {
    condition.text += R"(
        AND verdict <> '' AND (SELECT version FROM problems WHERE name = s.problem)
          <> coalesce((SELECT version FROM results WHERE submission_id = s.id), 0))";
  }
  return condition;
}

/// The new job has a new id, so a worker that holds the old one can no longer finish it.
void queue_again(Connection& sql, Id user, Id id) {
  sql.query("DELETE FROM jobs WHERE submission_id = $1", {id});
  sql.query(R"(
      INSERT INTO rejudges SELECT id, verdict FROM submissions WHERE id = $1 AND verdict <> ''
      ON CONFLICT (submission_id) DO UPDATE SET earlier_verdict = excluded.earlier_verdict)",
            {id});
  sql.query(R"(
      UPDATE submissions SET verdict = '', time_us = 0, memory_kib = 0, report = '', explanation = ''
      WHERE id = $1)",
            {id});
  sql.query("DELETE FROM results WHERE submission_id = $1", {id});
  insert_job(sql, id, Lane::kRejudging, 0);
  sql.notify(topic::of_submission(user, id));
}

[[noreturn]] void refuse_more(Lane lane) {
  if (lane == Lane::kComparison) throw QueueFull("your last comparison has not ended yet");
  throw QueueFull(fmt::format("you have {} jobs in the queue. Wait for one of them to end.",
                              Submissions::kMostQueued));
}

}  // namespace

void lock_user(Connection& sql, Id user) {
  sql.query("UPDATE users SET revision = revision + 1 WHERE id = $1", {user});
}

Id insert_submission(Connection& sql, const Submission& submission) {
  return sql
      .query(R"(
      INSERT INTO submissions (user_id, purpose, problem, language, submitted_at, source, input)
      VALUES ($1, $2, $3, $4, {now}, $5, $6) RETURNING id)",
             {submission.user_id, submission.purpose, submission.problem, submission.language,
              submission.source, submission.input})
      .front()
      .number();
}

void insert_job(Connection& sql, Id submission, Lane lane, std::int64_t turn) {
  sql.query(R"(
      INSERT INTO jobs (submission_id, user_id, problem, language, lane, turn, queued_at)
      SELECT id, user_id, problem, language, $2, $3, {now} FROM submissions WHERE id = $1)",
            {submission, static_cast<int>(lane), turn});
}

bool add_job(Connection& sql, Id user, Id submission, Lane lane) {
  const auto code = static_cast<int>(lane);
  const Row own = sql.query("SELECT count(*), max(turn) FROM jobs WHERE user_id = $1 AND lane = $2",
                            {user, code})
                      .front();
  if (own.number(0) >=
      (lane == Lane::kComparison ? Submissions::kMostComparisons : Submissions::kMostQueued)) {
    return false;
  }
  // The lane is served in rounds, with one job of each user in a round. A newcomer joins the next
  // round and not this one, so that every round ends.
  const std::int64_t round =
      sql.query("SELECT turn FROM rounds WHERE lane = $1", {code}).front().number();
  insert_job(sql, submission, lane, std::max(round, own.number(1)) + 1);
  sql.notify(topic::kQueue);
  return true;
}

std::optional<Submission> read_submission(Connection& sql, Id id) {
  Rows rows = sql.query(
      fmt::format("SELECT {}, source, input, report, explanation, progress {} WHERE s.id = $1",
                  kShortColumns, kJoined),
      {id});
  if (rows.empty()) return std::nullopt;
  Submission one = submission_in(rows.front());
  const Strings& columns = rows.front().columns;
  std::string progress;
  Row{{columns.end() - 5, columns.end()}}.unpack(one.source, one.input, one.report, one.explanation,
                                                 progress);
  if (one.status == Submission::Status::kRunning) one.report = progress;
  return one;
}

Id Submissions::add(const Submission& submission) {
  const Lane lane = submission.purpose == purpose::kComparison ? Lane::kComparison : Lane::kVerdict;
  Id id = 0;
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    lock_user(sql, submission.user_id);
    id = insert_submission(sql, submission);
    if (!add_job(sql, submission.user_id, id, lane)) refuse_more(lane);
    if (submission.purpose == purpose::kVerdict) sql.notify(topic::kScoreboards);
  });
  return id;
}

std::optional<Submission> Submissions::find(Id id) {
  std::optional<Submission> found;
  database_.with_connection([&](Connection& sql) { found = read_submission(sql, id); });
  return found;
}

std::vector<Submission> Submissions::latest(const SubmissionFilter& selection, std::size_t count) {
  const Condition condition = condition_of(selection);
  std::vector<Submission> found;
  for (const Row& row :
       database_.query(fmt::format("SELECT {} {} WHERE {} ORDER BY s.id DESC LIMIT {}",
                                   kShortColumns, kJoined, condition.text, count),
                       condition.values)) {
    found.push_back(submission_in(row));
  }
  return found;
}

std::size_t Submissions::count(const SubmissionFilter& selection) {
  const auto [test, values] = condition_of(selection);
  return static_cast<std::size_t>(
      database_.query("SELECT count(*) FROM submissions s WHERE " + test, values).front().number());
}

std::map<std::string, Standing> Submissions::standings_of(Id user) {
  std::map<std::string, Standing> standings;
  // The join finds those that lack some of the points, which solve nothing.
  for (const Row& row : database_.query(R"(
      SELECT problem, count(*), min(CASE WHEN verdict = 'AC' AND submission_id IS NULL THEN time_us END)
      FROM submissions LEFT JOIN results ON submission_id = id AND is_lower_better = 0
        AND CAST(nullif(points, '') AS NUMERIC) + 0.000001 < CAST(nullif(most_points, '') AS NUMERIC)
      WHERE purpose = 'verdict' AND user_id = $1 AND verdict NOT IN ('', 'JE') GROUP BY problem)",
                                        {user})) {
    Standing& standing = standings[row.columns[0]];
    standing.attempts = static_cast<std::uint64_t>(row.number(1));
    if (!row.columns[2].empty()) standing.best_time = Duration(row.number(2));
  }
  return standings;
}

void Submissions::ask_for_explanation(const Submission& submission) {
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    lock_user(sql, submission.user_id);
    const Submission now = read_submission(sql, submission.id).value();
    const bool is_due = now.status == Submission::Status::kDone && !now.awaits_explanation &&
                        now.explanation.empty() && now.verdict == submission.verdict;
    if (is_due && !add_job(sql, now.user_id, now.id, Lane::kExplanation)) {
      refuse_more(Lane::kExplanation);
    }
  });
}

std::size_t Submissions::rejudge(const SubmissionFilter& selection) {
  // In batches, so that no user has to wait long to submit.
  constexpr std::size_t kBatch = 100;
  const Condition condition = condition_of(selection);
  const Rows chosen = database_.query(
      "SELECT id, user_id FROM submissions s WHERE " + condition.text + " ORDER BY id",
      condition.values);
  for (std::size_t start = 0; start < chosen.size(); start += kBatch) {
    const auto batch = std::span(chosen).subspan(start, std::min(kBatch, chosen.size() - start));
    std::set<Id> users;
    for (const Row& row : batch) users.insert(row.number(1));
    database_.transaction(Access::kWrite, [&](Connection& sql) {
      for (const Id user : users) lock_user(sql, user);
      for (const Row& row : batch) queue_again(sql, row.number(1), row.number(0));
      sql.notify(topic::kQueue);
      sql.notify(topic::kScoreboards);
    });
  }
  return chosen.size();
}

void Submissions::forget_old_runs() {
  database_.write(
      "DELETE FROM submissions WHERE purpose <> 'verdict' AND purpose <> 'check' "
      "AND submitted_at < {now} - $1",
      {Span(std::chrono::days(1))});
}

}  // namespace spar::online
