#pragma once

#include "json/common.hpp"

// What is left of a report while a contest or homework is under way. Each part is built up from
// what may be shown, so that a key which is added to reports stays out.
namespace spar::online {

/// With nothing of the secret cases but their verdicts. Time and memory go too, since a program can
/// spell an input out in them.
json::Json report_for_contest(const json::Json& report, const Problem& problem);

/// With the names and hints of the secret cases, but nothing that was read or printed.
json::Json report_for_homework(const json::Json& report, const Problem& problem, bool is_measured);

/// From what a worker has stored. Unless that has kept clear of the secret cases, only the lines
/// and the growth are left.
json::Json explanation_for_homework(const json::Json& stored);

/// Of a report, or of one of its cases.
bool is_judge_error(const json::Json& result);

}  // namespace spar::online
