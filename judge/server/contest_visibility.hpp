#pragma once

#include "server/offers.hpp"
#include "store/online/contests.hpp"

// What contests and homework keep from those who are not admins.
namespace spar::online {

/// From the least secret to the most.
enum class Secrecy {
  kOpen,
  /// All is open but its secret cases, whose answers would still earn points.
  kRevealed,
  /// The same, with no editorial and no solutions. It has hints and explanations.
  kAssigned,
  /// It can be read and submitted to, and gives no help.
  kGuarded,
  /// It does not seem to exist.
  kHidden,
};

/// For the user whose calendar it is.
Secrecy secrecy_of(const Offer& offer, const Calendar& calendar);

}  // namespace spar::online
