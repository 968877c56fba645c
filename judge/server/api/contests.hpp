#pragma once

#include <fmt/format.h>

#include "server/api/call.hpp"

namespace spar::online {

inline std::int64_t whole_minutes(Span span) {
  return std::chrono::floor<std::chrono::minutes>(span).count();
}

/// A number in its place would pass for the result.
constexpr const char* kWaitingInCsv = "waiting";

inline std::string points_in_csv(double points, bool is_pending) {
  return is_pending ? kWaitingInCsv : fmt::to_string(points);
}

/// Such as "homework 3: Loops".
std::string name_in_log(const Contest& contest);

/// Whether the visitor may know what its problems are, and read what was asked about them.
bool sees_inside(const Contest& contest, Call& call);

/// With its `label`, `name`, `title` and `max_points`.
Json from_problem_of(const Contest& contest, const std::string& problem, Call& call);

}  // namespace spar::online
