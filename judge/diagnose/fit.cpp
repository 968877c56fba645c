#include "diagnose/fit.hpp"

#include <algorithm>
#include <cmath>
#include <span>

namespace spar {
namespace {

/// The most that noise may be of a time, and that the slopes between three sizes may differ.
constexpr double kMostNoise = 0.35;
constexpr double kMostBend = 0.7;

/// How far the two best runs are apart: what the best may still be off by.
Duration doubt_of(Timing timing) {
  std::sort(timing.times.begin(), timing.times.end());
  return timing.times.size() < 2 ? Duration::zero() : timing.times[1] - timing.times[0];
}

}  // namespace

Duration Timing::least() const { return *std::min_element(times.begin(), times.end()); }

double round_exponent(double exponent) {
  const double whole = std::round(exponent);
  return std::abs(exponent - whole) <= 0.3 ? whole : std::round(2 * exponent) / 2;
}

Duration PowerLaw::time_at(std::uint64_t other_size) const {
  constexpr double kMostSeconds = 1e12;
  const double ratio = static_cast<double>(other_size) / static_cast<double>(size);
  return start_up +
         from_seconds(
             std::min(in_seconds(work) * std::pow(ratio, round_exponent(exponent)), kMostSeconds));
}

std::optional<PowerLaw> fit_power_law(const std::vector<Timing>& timings) {
  if (timings.size() < 4) return std::nullopt;
  Duration start_up = timings.front().least();
  for (const Timing& timing : timings) start_up = std::min(start_up, timing.least());
  const Duration least_doubt = std::max(doubt_of(timings.front()), start_up / 25);

  const auto top = std::span(timings).last<3>();
  const auto work_at = [&](const Timing& timing) { return in_seconds(timing.least() - start_up); };
  for (const Timing& timing : top) {
    const double doubt = in_seconds(std::max(doubt_of(timing), least_doubt));
    if (doubt >= kMostNoise * work_at(timing)) return std::nullopt;
  }
  const auto slope = [&](const Timing& from, const Timing& to) {
    return std::log(work_at(to) / work_at(from)) /
           std::log(static_cast<double>(to.size) / static_cast<double>(from.size));
  };
  if (std::abs(slope(top[0], top[1]) - slope(top[1], top[2])) > kMostBend) return std::nullopt;
  return PowerLaw{slope(top[0], top[2]), start_up, top[2].size, top[2].least() - start_up};
}

}  // namespace spar
