#pragma once

#include <chrono>
#include <compare>
#include <cstdint>
#include <ctime>
#include <string>

namespace spar {

using Duration = std::chrono::microseconds;

/// An amount of memory or storage.
struct Bytes {
  std::uint64_t count = 0;

  constexpr std::uint64_t kib() const { return count >> 10; }
  constexpr std::uint64_t mib() const { return count >> 20; }
  constexpr Bytes& operator+=(Bytes other) { return *this = {count + other.count}; }
  friend constexpr Bytes operator+(Bytes left, Bytes right) { return left += right; }
  friend constexpr std::strong_ordering operator<=>(Bytes, Bytes) = default;
};

constexpr Bytes kibibytes(std::uint64_t count) { return {count << 10}; }
constexpr Bytes mebibytes(std::uint64_t count) { return {count << 20}; }

constexpr Duration from_seconds(double seconds) {
  return std::chrono::round<Duration>(std::chrono::duration<double>(seconds));
}

constexpr double in_seconds(Duration time) { return std::chrono::duration<double>(time).count(); }

/// "640 KiB", "1.7 MiB", "256 MiB".
std::string to_string(Bytes size);

/// "1.2 ms", "340 ms", "1.5 s".
std::string to_string(Duration time);

/// By a short format of strftime. fmt/chrono.h would add seconds to the first build.
std::string format_time(const char* format, const std::tm& time);

/// As to_string, but in bytes where it would look the same as `limit`.
std::string size_beside(Bytes size, Bytes limit);

}  // namespace spar
