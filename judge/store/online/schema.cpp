#include "store/online/schema.hpp"

#include <fmt/format.h>

#include "store/online/points.hpp"
#include "store/online/role_changes.hpp"

namespace spar::online {
namespace {

// Times are milliseconds since 1970. No column is ever NULL. The long columns come last, so that
// SQLite reads the others without them.
constexpr const char* kFirstSchema = R"(
CREATE TABLE spar_schema (version BIGINT NOT NULL);
INSERT INTO spar_schema VALUES (0);

CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);

CREATE TABLE users (
  id {id},
  name TEXT NOT NULL,
  folded_name TEXT NOT NULL UNIQUE,
  is_admin BIGINT NOT NULL,
  revision BIGINT NOT NULL DEFAULT 1,
  created_at BIGINT NOT NULL,
  password_hash TEXT NOT NULL);

CREATE TABLE tokens (
  digest TEXT PRIMARY KEY,
  user_id BIGINT NOT NULL REFERENCES users,
  expires_at BIGINT NOT NULL);
CREATE INDEX tokens_by_user ON tokens (user_id);

CREATE TABLE throttles (name TEXT PRIMARY KEY, hits BIGINT NOT NULL, ends_at BIGINT NOT NULL);

CREATE TABLE problems (
  name TEXT PRIMARY KEY,
  fingerprint TEXT NOT NULL,
  time_limit BIGINT NOT NULL DEFAULT 0);

CREATE TABLE contests (
  id {id},
  title TEXT NOT NULL,
  starts_at BIGINT NOT NULL,
  ends_at BIGINT NOT NULL,
  freeze_length BIGINT NOT NULL,
  penalty BIGINT NOT NULL,
  is_revealed BIGINT NOT NULL,
  problems TEXT NOT NULL);

CREATE TABLE submissions (
  id {id},
  user_id BIGINT NOT NULL REFERENCES users,
  purpose TEXT NOT NULL,
  problem TEXT NOT NULL,
  language TEXT NOT NULL,
  submitted_at BIGINT NOT NULL,
  verdict TEXT NOT NULL DEFAULT '',
  time_us BIGINT NOT NULL DEFAULT 0,
  memory_kib BIGINT NOT NULL DEFAULT 0,
  source TEXT NOT NULL,
  input TEXT NOT NULL,
  report TEXT NOT NULL DEFAULT '',
  explanation TEXT NOT NULL DEFAULT '');
CREATE INDEX submissions_by_user ON submissions (user_id, id, submitted_at, problem, verdict, time_us)
  WHERE purpose = 'verdict';
CREATE INDEX submissions_by_problem ON submissions (problem, id) WHERE purpose = 'verdict';
CREATE INDEX runs_by_age ON submissions (submitted_at) WHERE purpose <> 'verdict';

CREATE TABLE jobs (
  id {id},
  submission_id BIGINT NOT NULL UNIQUE REFERENCES submissions ON DELETE CASCADE,
  user_id BIGINT NOT NULL,
  problem TEXT NOT NULL,
  language TEXT NOT NULL,
  lane BIGINT NOT NULL,
  turn BIGINT NOT NULL,
  queued_at BIGINT NOT NULL,
  worker TEXT NOT NULL DEFAULT '',
  lease BIGINT NOT NULL DEFAULT 0,
  leased_until BIGINT NOT NULL DEFAULT 0,
  failures BIGINT NOT NULL DEFAULT 0,
  progress TEXT NOT NULL DEFAULT '');
CREATE INDEX jobs_in_order ON jobs (lane, turn, id);
CREATE INDEX jobs_by_user ON jobs (user_id, lane, turn);

CREATE TABLE rounds (lane BIGINT PRIMARY KEY, turn BIGINT NOT NULL);
INSERT INTO rounds VALUES (0, 0), (1, 0), (2, 0), (3, 0);

CREATE TABLE workers (name TEXT PRIMARY KEY, alive_until BIGINT NOT NULL);
CREATE TABLE abilities (
  worker TEXT NOT NULL REFERENCES workers ON DELETE CASCADE,
  ability TEXT NOT NULL,
  PRIMARY KEY (worker, ability));
)";

// An admin who is not in `promotions` has always been one.
constexpr const char* kSecondSchema = R"(
CREATE TABLE promotions (user_id BIGINT PRIMARY KEY REFERENCES users, promoted_at BIGINT NOT NULL);

CREATE TABLE rejudges (
  submission_id BIGINT PRIMARY KEY REFERENCES submissions ON DELETE CASCADE,
  earlier_verdict TEXT NOT NULL);
)";

// A zero stands for no group, no version, and no time of one's own. `results` is a table by itself,
// since a column that is added to `submissions` would come after the long ones. `departures` says
// when a user last stopped being a student of a group.
constexpr const char* kThirdSchema = R"(
ALTER TABLE users ADD full_name TEXT NOT NULL DEFAULT '';
ALTER TABLE users ADD is_disabled BIGINT NOT NULL DEFAULT 0;

CREATE TABLE user_groups (
  id {id},
  name TEXT NOT NULL,
  folded_name TEXT NOT NULL UNIQUE,
  code TEXT NOT NULL DEFAULT '');

CREATE TABLE memberships (
  group_id BIGINT NOT NULL REFERENCES user_groups ON DELETE CASCADE,
  user_id BIGINT NOT NULL REFERENCES users,
  is_assistant BIGINT NOT NULL,
  PRIMARY KEY (group_id, user_id));
CREATE INDEX memberships_by_user ON memberships (user_id);

CREATE TABLE departures (
  group_id BIGINT NOT NULL REFERENCES user_groups ON DELETE CASCADE,
  user_id BIGINT NOT NULL REFERENCES users,
  left_at BIGINT NOT NULL,
  PRIMARY KEY (group_id, user_id));

ALTER TABLE contests ADD is_homework BIGINT NOT NULL DEFAULT 0;
ALTER TABLE contests ADD has_points BIGINT NOT NULL DEFAULT 0;
ALTER TABLE contests ADD group_id BIGINT NOT NULL DEFAULT 0;
ALTER TABLE contests ADD needs_sign_up BIGINT NOT NULL DEFAULT 0;
ALTER TABLE contests ADD gives_help BIGINT NOT NULL DEFAULT 0;
ALTER TABLE contests ADD late_penalty BIGINT NOT NULL DEFAULT 100;

CREATE TABLE entries (
  contest_id BIGINT NOT NULL REFERENCES contests ON DELETE CASCADE,
  user_id BIGINT NOT NULL REFERENCES users,
  starts_at BIGINT NOT NULL,
  ends_at BIGINT NOT NULL,
  PRIMARY KEY (contest_id, user_id));
CREATE INDEX entries_by_user ON entries (user_id);
CREATE INDEX entries_by_end ON entries (contest_id, ends_at);

CREATE TABLE clarifications (
  id {id},
  contest_id BIGINT NOT NULL REFERENCES contests ON DELETE CASCADE,
  user_id BIGINT NOT NULL REFERENCES users,
  problem TEXT NOT NULL,
  is_public BIGINT NOT NULL,
  asked_at BIGINT NOT NULL,
  answered_at BIGINT NOT NULL,
  question TEXT NOT NULL,
  answer TEXT NOT NULL);
CREATE INDEX clarifications_by_contest ON clarifications (contest_id, id);

CREATE TABLE audit_log (id {id}, done_at BIGINT NOT NULL, actor TEXT NOT NULL, deed TEXT NOT NULL);

ALTER TABLE problems ADD is_uploaded BIGINT NOT NULL DEFAULT 0;
ALTER TABLE problems ADD version BIGINT NOT NULL DEFAULT 0;
ALTER TABLE problems ADD visibility TEXT NOT NULL DEFAULT '';
ALTER TABLE problems ADD shows_solutions BIGINT NOT NULL DEFAULT 0;

CREATE TABLE problem_versions (
  problem TEXT NOT NULL REFERENCES problems ON DELETE CASCADE,
  number BIGINT NOT NULL,
  digest TEXT NOT NULL,
  size BIGINT NOT NULL,
  is_written BIGINT NOT NULL,
  user_id BIGINT NOT NULL REFERENCES users,
  uploaded_at BIGINT NOT NULL,
  title TEXT NOT NULL,
  topic TEXT NOT NULL,
  difficulty BIGINT NOT NULL,
  points TEXT NOT NULL,
  status TEXT NOT NULL DEFAULT 'checking',
  time_limit BIGINT NOT NULL DEFAULT 0,
  report TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (problem, number));

CREATE TABLE archive_parts (
  digest TEXT NOT NULL,
  part BIGINT NOT NULL,
  stored_at BIGINT NOT NULL,
  content TEXT NOT NULL,
  PRIMARY KEY (digest, part));

CREATE TABLE results (
  submission_id BIGINT PRIMARY KEY REFERENCES submissions ON DELETE CASCADE,
  version BIGINT NOT NULL,
  points TEXT NOT NULL,
  most_points TEXT NOT NULL,
  is_lower_better BIGINT NOT NULL,
  subtasks TEXT NOT NULL);
)";

// No table changes, but SQLite may now hold compressed texts, which an older spar must not read.
constexpr const char* kFourthSchema = "SELECT 1";

// `role_changes` takes the place of `promotions` and `departures`.
constexpr const char* kFifthSchema = R"(
CREATE TABLE role_changes (
  id {id},
  user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
  group_id BIGINT NOT NULL,
  was_student BIGINT NOT NULL,
  changed_at BIGINT NOT NULL);
CREATE INDEX role_changes_by_user ON role_changes (user_id, group_id);

ALTER TABLE contests ADD roster_at BIGINT NOT NULL DEFAULT 0;
ALTER TABLE contests ADD withheld TEXT NOT NULL DEFAULT '';
)";

}  // namespace

std::size_t version_of(Connection& connection, std::size_t latest) {
  const Strings tables = connection.tables();
  if (tables.empty()) return 0;
  if (!is_one_of("spar_schema", tables)) {
    throw InputError(fmt::format(
        "that database is not the online judge's: it has a table '{}'. Name an empty one.",
        tables.front()));
  }
  std::size_t version = 0;
  connection.query("SELECT version FROM spar_schema").at(0).unpack(version);
  if (version <= latest) return version;
  throw JudgeError(fmt::format(
      "the database was written by a newer spar: its version is {}, not {}", version, latest));
}

const Strings& migrations() {
  static const Strings steps{kFirstSchema, kSecondSchema, kThirdSchema, kFourthSchema,
                             kFifthSchema};
  return steps;
}

void complete_rows(Connection& from, Connection& to, std::size_t version) {
  if (version < 3) record_old_points(to);
  if (version < 5) record_old_role_changes(from, to);
}

void migrate(Connection& connection, const Strings& steps) {
  if (version_of(connection, steps.size()) == steps.size()) return;
  // Another process may be doing the same, so the version is read again under the lock.
  connection.begin(Access::kWrite);
  connection.lock_schema();
  const std::size_t version = version_of(connection, steps.size());
  for (std::size_t step = version; step < steps.size(); ++step) {
    for (const std::string_view statement : split(trim(steps[step]), ';')) {
      connection.query(std::string(statement));
    }
  }
  if (steps.size() >= migrations().size()) complete_rows(connection, connection, version);
  connection.query("UPDATE spar_schema SET version = $1", {steps.size()});
  connection.query("COMMIT");
}

}  // namespace spar::online
