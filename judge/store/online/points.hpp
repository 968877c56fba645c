#pragma once

#include <map>

#include "store/online/connection.hpp"

namespace spar::online {

/// What an accepted solution earns on a problem that gives no points of its own.
constexpr double kPointsForAccepted = 100;

/// The score of one submission.
struct Points {
  double total = 0;
  /// Nothing if there is no bound.
  std::optional<double> most{};
  /// By name. They add up to the total, or else there are none. Cases that are in no subtask count
  /// as one, with no name.
  std::map<std::string, double> subtasks{};
  /// Such a score is a cost, and cannot be added to points.
  bool is_lower_better = false;

  bool is_partial() const;

  /// Nothing if the report has no score.
  static std::optional<Points> from_report(const std::string& report);
  /// From the table `results`.
  static std::optional<Points> from_columns(const std::string& total, const std::string& most,
                                            const std::string& subtasks);
};

/// Without the noise that adding up fractions leaves.
double rounded_points(double points);

/// Notes the version of the problem that judged a submission, and the points in its report.
void record_result(Connection& sql, Id submission, std::int64_t version, const std::string& report);

/// The same for all reports that were stored before there was a table for their points.
void record_old_points(Connection& sql);

}  // namespace spar::online
