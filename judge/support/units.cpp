#include "support/units.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>

namespace spar {
namespace {

/// Three significant digits at most, and never an exponent.
std::string amount(double value, std::string_view unit) {
  if (value >= 100) return fmt::format("{:.0f} {}", value, unit);
  return fmt::format("{:.3g} {}", std::round(value * 100) / 100, unit);
}

}  // namespace

std::string to_string(Bytes size) {
  const auto count = static_cast<double>(size.count);
  if (size < kibibytes(1)) return amount(count, "bytes");
  if (size < mebibytes(1)) return amount(count / 1024, "KiB");
  return amount(std::round(count / (1 << 20) * 10) / 10, "MiB");
}

std::string to_string(Duration time) {
  const double seconds = in_seconds(time);
  return seconds < 1 ? amount(std::round(seconds * 1e4) / 10, "ms") : amount(seconds, "s");
}

std::string format_time(const char* format, const std::tm& time) {
  std::array<char, 64> text{};
  return {text.data(), std::strftime(text.data(), text.size(), format, &time)};
}

std::string size_beside(Bytes size, Bytes limit) {
  return to_string(size) != to_string(limit) ? to_string(size)
                                             : fmt::format("{} bytes", size.count);
}

}  // namespace spar
