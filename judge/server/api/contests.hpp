#pragma once

#include "server/api/call.hpp"

namespace spar::online {

/// Such as "homework 3: Loops".
std::string name_in_log(const Contest& contest);

/// Whether the visitor may know what its problems are, and read what was asked about them.
bool sees_inside(const Contest& contest, Call& call);

/// With its `label`, `name`, `title` and `max_points`.
Json from_problem_of(const Contest& contest, const std::string& problem, Call& call);

}  // namespace spar::online
