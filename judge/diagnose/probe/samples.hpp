#pragma once

#include "diagnose/lines/examination.hpp"
#include "diagnose/lines/stack.hpp"
#include "diagnose/probe/probe.hpp"

// Profiles a program from within, which needs neither root nor perf.
//
// In a probe's log, each stack follows a line with "most recent call first". A frame is a line as
// read_frame takes it, or an address. A line "memory HEX" gives the most bytes in use so far.

namespace spar {

/// kTime samples whatever uses the processor. kWaiting samples once, whatever the program does.
enum class Sampling { kTime, kWaiting, kMemory };

struct StackSample {
  Stack stack{};
  /// Its share of the growth in memory since the sample before.
  Bytes growth{};
};

/// The recursive call in a stack that is deeper than a sample can hold.
std::optional<Frame> runaway_recursion_in(const StackSample& sample);

/// A solution rebuilt with a probe that samples its stack.
class Sampler {
 public:
  /// `language` is the source's, perhaps with other flags.
  Sampler(const Examination& examination, const Language& language);

  /// On the failing input. There are none if the probe could not be built.
  std::vector<StackSample> take(Sampling sampling, Duration cpu) const;

  const Build& build() const { return variant_.build(); }

 private:
  std::map<std::string_view, Stack> frames_at(const std::vector<std::string_view>& lines) const;

  const Examination& examination_;
  Variant variant_;
};

}  // namespace spar
