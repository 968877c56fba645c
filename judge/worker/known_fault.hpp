#pragma once

#include "diagnose/explanation.hpp"

namespace spar::online {

/// One of the wrong solutions that a problem's author wrote.
struct KnownFault {
  std::string file;
  /// The comment on its first line. It may be empty.
  std::string description;
};

/// The one that prints the same wrong output on that short input. Nothing if none does, if several
/// do, or if they cannot all be tried in a few seconds.
std::optional<KnownFault> known_fault_like(const CaseResult& failure, const Problem& problem,
                                           const JudgeContext& context);

}  // namespace spar::online
