#include "store/online/points.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "support/settings.hpp"

namespace spar::online {
namespace {

/// Only a report with a score has this key. In any text within a report, the quotes are escaped.
constexpr const char* kMarkOfScore = "\"max_score\":";

std::optional<double> number_at(const Setting& object, const char* key) {
  return number_in(object[key].json());
}

/// A report lists groups at every depth. The outermost are the subtasks, if the total is their sum
/// and not, say, the least of them. An older report does not say so, but its numbers mostly show
/// it.
std::map<std::string, double> subtasks_of(const Points& points,
                                          const std::vector<Setting>& groups) {
  Strings names;
  for (const Setting& group : groups) names.push_back(group["name"].text());
  std::map<std::string, double> subtasks;
  double sum = 0;
  double sum_of_most = 0;
  for (const Setting& group : groups) {
    const std::string name = group["name"].text();
    const auto holds_it = [&](const std::string& other) { return name.starts_with(other + '/'); };
    if (std::ranges::any_of(names, holds_it)) continue;
    sum += subtasks[name] = number_at(group, "score").value_or(0);
    sum_of_most += number_at(group, "max_score").value_or(0);
  }
  subtasks[""] = rounded_points(points.total - sum);
  const bool adds_up =
      subtasks[""] >= 0 && rounded_points(sum_of_most - points.most.value_or(sum_of_most)) <= 0;
  return adds_up ? subtasks : std::map<std::string, double>();
}

}  // namespace

bool Points::is_partial() const { return most && rounded_points(*most - total) > 0; }

std::optional<Points> Points::from_report(const std::string& report) {
  if (!contains(report, kMarkOfScore)) return std::nullopt;
  const Setting root = Setting::parse(report, "a report");
  Points points{number_at(root, "score").value_or(0), number_at(root, "max_score")};
  if (!root.find("groups_add_up")) points.subtasks = subtasks_of(points, root["groups"].items());
  points.is_lower_better = root.is_set("lower_is_better");
  return points;
}

std::optional<Points> Points::from_columns(const std::string& total, const std::string& most,
                                           const std::string& subtasks) {
  if (total.empty()) return std::nullopt;
  Points points{number_in(total).value_or(0), number_in(most)};
  for (const std::string_view line : split(subtasks, '\n')) {
    const std::size_t space = line.find(' ');
    points.subtasks.emplace(line.substr(space + 1), number_in(line.substr(0, space)).value_or(0));
  }
  return points;
}

double rounded_points(double points) { return std::round(points * 1e6) / 1e6 + 0.0; }

void record_result(Connection& sql, Id submission, std::int64_t version,
                   const std::string& report) {
  const std::optional<Points> points = Points::from_report(report);
  if (version == 0 && !points) return;
  std::string subtasks;
  for (const auto& [name, earned] : points.value_or(Points()).subtasks)
    subtasks += fmt::format("{} {}\n", earned, replace_all(name, "\n", " "));
  sql.query("INSERT INTO results VALUES ($1, $2, $3, $4, $5, $6)",
            {submission, version, points ? fmt::to_string(points->total) : "",
             points && points->most ? fmt::to_string(*points->most) : "",
             points && points->is_lower_better, subtasks});
}

void record_old_points(Connection& sql) {
  for (Id last = 0;;) {
    const Rows rows =
        sql.query("SELECT id, report FROM submissions WHERE id > $1 ORDER BY id LIMIT 50", {last});
    if (rows.empty()) return;
    for (const Row& row : rows) record_result(sql, last = row.number(), 0, row.columns[1]);
  }
}

}  // namespace spar::online
