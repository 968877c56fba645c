#include "store/online/clock.hpp"

#include <ctime>

#include "support/units.hpp"

namespace spar::online {
namespace {

constexpr const char* kTimeFormat = "%Y-%m-%dT%H:%M:%SZ";

}  // namespace

std::string time_text(Time time) {
  const std::time_t seconds =
      std::chrono::floor<std::chrono::seconds>(time.time_since_epoch()).count();
  std::tm parts{};
  return format_time(kTimeFormat, *gmtime_r(&seconds, &parts));
}

std::optional<Time> time_from(const std::string& text) {
  std::tm parts{};
  strptime(text.c_str(), kTimeFormat, &parts);
  const Time time(std::chrono::seconds(timegm(&parts)));
  // timegm would carry 30 February into March.
  return time_text(time) == text ? std::optional(time) : std::nullopt;
}

}  // namespace spar::online
