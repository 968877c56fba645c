#include "store/online/worker_registry.hpp"

#include <set>

#include "store/online/notices.hpp"

namespace spar::online {

Strings WorkerRegistry::publish(const std::map<std::string, std::string>& fingerprints) {
  const std::map<std::string, std::string> before = published();
  Strings changed;
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    for (const auto& [name, fingerprint] : fingerprints) {
      if (before.contains(name) && before.at(name) != fingerprint) changed.push_back(name);
      sql.query(R"(
          INSERT INTO problems (name, fingerprint) VALUES ($1, $2) ON CONFLICT (name)
          DO UPDATE SET fingerprint = $2, time_limit = 0
          WHERE problems.fingerprint <> $2 AND problems.is_uploaded = 0)",
                {name, fingerprint});
    }
    sql.notify(topic::kQueue);
  });
  return changed;
}

std::map<std::string, std::string> WorkerRegistry::published() {
  std::map<std::string, std::string> fingerprints;
  for (const Row& row :
       database_.query("SELECT name, fingerprint FROM problems WHERE is_uploaded = 0")) {
    fingerprints[row.columns[0]] = row.columns[1];
  }
  return fingerprints;
}

std::optional<Duration> WorkerRegistry::time_limit_of(const std::string& fingerprint) {
  const Rows rows = database_.query(
      "SELECT time_limit FROM problems WHERE fingerprint = $1 AND time_limit > 0", {fingerprint});
  if (rows.empty()) return std::nullopt;
  return Span(rows.front().number());
}

Duration WorkerRegistry::settle_time_limit(const std::string& fingerprint, Duration measured) {
  database_.write("UPDATE problems SET time_limit = $2 WHERE fingerprint = $1 AND time_limit = 0",
                  {fingerprint, std::chrono::ceil<Span>(measured)});
  return time_limit_of(fingerprint).value_or(measured);
}

void WorkerRegistry::enrol(const std::string& worker, const Strings& abilities, Span lifetime) {
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    sql.query("DELETE FROM workers WHERE name = $1", {worker});
    sql.query("INSERT INTO workers VALUES ($1, {now} + $2)", {worker, lifetime});
    for (const std::string& ability : abilities) {
      sql.query("INSERT INTO abilities VALUES ($1, $2)", {worker, ability});
    }
  });
}

bool WorkerRegistry::keep_alive(const std::string& worker, Span lifetime) {
  return !database_
              .write("UPDATE workers SET alive_until = {now} + $2 WHERE name = $1 RETURNING name",
                     {worker, lifetime})
              .empty();
}

void WorkerRegistry::dismiss(const std::string& worker) {
  database_.write("DELETE FROM workers WHERE name = $1", {worker});
}

std::vector<WorkerRegistry::Worker> WorkerRegistry::living(const Strings& language_names) {
  std::map<std::string, std::set<std::string>> abilities;
  for (const Row& row : database_.query("SELECT worker, ability FROM abilities")) {
    abilities[row.columns[0]].insert(row.columns[1]);
  }
  const std::map<std::string, std::string> problems = published();
  std::vector<Worker> workers;
  for (const Row& row : database_.query(R"(
      SELECT name, max(submission_id) FROM workers
      LEFT JOIN jobs ON worker = name AND leased_until > {now}
      WHERE alive_until > {now} GROUP BY name ORDER BY name)")) {
    Worker& worker = workers.emplace_back(Worker{row.columns[0], row.number(1)});
    const std::set<std::string>& own = abilities[worker.name];
    for (const std::string& language : language_names) {
      if (own.contains(language)) worker.languages.push_back(language);
    }
    for (const auto& [name, fingerprint] : problems) {
      if (!own.contains(fingerprint)) worker.lacks.push_back(name);
    }
  }
  return workers;
}

bool WorkerRegistry::has_living_worker() {
  return !database_.query("SELECT 1 FROM workers WHERE alive_until > {now} LIMIT 1").empty();
}

bool WorkerRegistry::has_worker_for(const std::string& language) {
  return !database_.query("SELECT 1 FROM abilities WHERE ability = $1 LIMIT 1", {language}).empty();
}

void WorkerRegistry::forget_dead() {
  database_.write("DELETE FROM workers WHERE alive_until < {now} - $1",
                  {Span(std::chrono::hours(1))});
}

}  // namespace spar::online
