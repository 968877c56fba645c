#pragma once

#include "json/common.hpp"
#include "store/online/contests.hpp"
#include "worker/served_problems.hpp"

// What contests keep from those who are not admins.
namespace spar::online {

enum class Secrecy {
  kOpen,
  /// It can be read and submitted to, and gives no help.
  kGuarded,
  /// It does not seem to exist.
  kHidden,
};

/// A kit problem is public anyway, and hiding it before a contest would tell that it is in there.
Secrecy secrecy_of(const ServedProblem& served, const Calendar& calendar);

/// A report with nothing of the hidden cases but their verdicts. It is built up from what may be
/// shown, so that a key which is added to reports stays out. Time and memory go too, since a
/// program can spell an input out in them.
json::Json guarded_report(const json::Json& report, const Problem& problem);

/// Of a report, or of one of its cases.
bool is_judge_error(const json::Json& result);

}  // namespace spar::online
