#include "diagnose/growth/fit.hpp"

#include <algorithm>
#include <cmath>

namespace spar {
namespace {

/// The most that an exponent may be in doubt, and that a point may lie off its line, in doubts.
constexpr double kMostDoubt = 0.3;
constexpr double kMostStray = 3;

/// How far the best run may still be off, in seconds: about as far as it is from the second best.
double doubt_of(Timing timing) {
  std::sort(timing.times.begin(), timing.times.end());
  const double least = in_seconds(timing.times[0]);
  if (timing.times.size() < 2) return least / 10;
  const double gap = in_seconds(timing.times[1]) - least;
  return std::max(gap / std::sqrt(timing.times.size()), least / 16);
}

/// Size and work on logarithmic scales, where a power is a line.
struct LogPoint {
  double size = 0;
  double work = 0;
  /// One over the square of the doubt in `work`.
  double weight = 0;
};

LogPoint centre_of(const std::vector<LogPoint>& points) {
  LogPoint centre;
  for (const LogPoint& point : points) centre.weight += point.weight;
  for (const LogPoint& point : points) {
    centre.size += point.size * point.weight / centre.weight;
    centre.work += point.work * point.weight / centre.weight;
  }
  return centre;
}

/// By weighted least squares. Nothing if it is in too much doubt, or if the points make no line.
std::optional<double> slope_through(const std::vector<LogPoint>& points) {
  const LogPoint centre = centre_of(points);
  double spread = 0;
  double rise = 0;
  for (const auto& [size, work, weight] : points) {
    spread += weight * std::pow(size - centre.size, 2);
    rise += weight * (size - centre.size) * (work - centre.work);
  }
  if (std::sqrt(spread) * kMostDoubt < 1) return std::nullopt;
  const double slope = rise / spread;
  for (const auto& [size, work, weight] : points) {
    const double miss = work - centre.work - slope * (size - centre.size);
    if (std::abs(miss) * std::sqrt(weight) > kMostStray) return std::nullopt;
  }
  return slope;
}

}  // namespace

Duration Timing::least() const { return *std::min_element(times.begin(), times.end()); }

double round_exponent(double exponent) {
  const double whole = std::round(exponent);
  return std::abs(exponent - whole) <= 0.35 ? whole : std::round(2 * exponent) / 2;
}

Duration PowerLaw::time_at(std::uint64_t other_size) const {
  constexpr double kMostSeconds = 1e12;
  const double ratio = static_cast<double>(other_size) / static_cast<double>(size);
  const double seconds = in_seconds(work) * std::pow(ratio, round_exponent(exponent));
  return start_up + from_seconds(std::min(seconds, kMostSeconds));
}

std::optional<PowerLaw> fit_power_law(const std::vector<Timing>& timings) {
  if (timings.size() < 3) return std::nullopt;
  Duration start_up = timings.front().least();
  for (const Timing& timing : timings) start_up = std::min(start_up, timing.least());

  std::vector<LogPoint> points;
  for (const Timing& timing : timings) {
    if (4 * (timing.size + 1) < timings.back().size) continue;
    const double work = in_seconds(timing.least() - start_up);
    // A runtime that is slow to start is also slow to warm up.
    const double doubt =
        std::hypot(doubt_of(timing), doubt_of(timings.front()), in_seconds(start_up) / 3);
    if (work <= doubt) continue;
    points.push_back({std::log(timing.size), std::log(work), std::pow(work / doubt, 2)});
  }
  const std::optional<double> exponent = slope_through(points);
  // Every program reads its input, so a time that hardly grows was not measured well.
  if (!exponent || *exponent < 0.5) return std::nullopt;
  return PowerLaw{*exponent, start_up, timings.back().size, timings.back().least() - start_up};
}

}  // namespace spar
