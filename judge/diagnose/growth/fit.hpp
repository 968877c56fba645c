#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "support/units.hpp"

namespace spar {

/// Repeated runs at one size.
struct Timing {
  std::uint64_t size;
  std::vector<Duration> times;

  /// Noise only ever adds, so the least time is the truest.
  Duration least() const;
};

/// Time as start-up plus a power of the size.
struct PowerLaw {
  double exponent;
  Duration start_up;
  /// The largest size that was measured, and its time less start-up.
  std::uint64_t size;
  Duration work;

  Duration time_at(std::uint64_t other_size) const;
};

/// The whole or half number that a measured exponent is taken for.
double round_exponent(double exponent);

/// Fits the sizes from a quarter of the largest up, since lower terms fade as the size grows.
/// `timings` ascend, and the first is of an input so small that its time is all start-up. Nothing
/// if the work is lost in the noise, or follows no one power.
std::optional<PowerLaw> fit_power_law(const std::vector<Timing>& timings);

}  // namespace spar
