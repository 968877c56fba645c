#pragma once

#include "json/common.hpp"
#include "server/offers.hpp"
#include "store/online/contests.hpp"

// What contests and homework keep from those who are not admins.
namespace spar::online {

/// From the least secret to the most.
enum class Secrecy {
  kOpen,
  /// It has hints and explanations, but no editorial and no solutions.
  kAssigned,
  /// It can be read and submitted to, and gives no help.
  kGuarded,
  /// It does not seem to exist.
  kHidden,
};

/// For the user whose calendar it is.
Secrecy secrecy_of(const Offer& offer, const Calendar& calendar);

/// A report with nothing of the hidden cases but their verdicts. It is built up from what may be
/// shown, so that a key which is added to reports stays out. Time and memory go too, since a
/// program can spell an input out in them.
json::Json guarded_report(const json::Json& report, const Problem& problem);

/// Of a report, or of one of its cases.
bool is_judge_error(const json::Json& result);

}  // namespace spar::online
