#pragma once

#include "diagnose/lines/examination.hpp"
#include "toolchain/sources/code.hpp"

// Tests a guess at the fault, by making the change that would mend it and running the result.

namespace spar {

/// An edit after which the failing input passes, and so does each other case that passed before.
struct Repair {
  /// Its position among those that were tried.
  std::size_t index;
  /// Whether the other cases that failed pass now too.
  bool mends_all;
};

/// Tries edits of the solution's main file, each by itself and the first ones first, for about
/// `time`. It stops soon after one that mends all.
std::vector<Repair> try_edits(const Examination& examination, std::span<const Edit> edits,
                              Duration time);

}  // namespace spar
