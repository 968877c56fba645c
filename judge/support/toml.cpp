// Setting::parse_toml.

#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <sstream>

#include "support/error.hpp"
#include "support/settings.hpp"

namespace spar {

Setting Setting::parse_toml(const std::string& text, const std::string& origin) {
  // Each dot in a key nests a table. The library recurses on those, and sets no limit.
  constexpr std::ptrdiff_t kMostDots = 2000;
  if (std::ranges::count(text, '.') > kMostDots)
    throw InputError(
        fmt::format("{} has over {} dots, so it may be nested too deeply", origin, kMostDots));
  std::ostringstream json;
  try {
    json << toml::json_formatter(toml::parse(text),
                                 toml::format_flags::quote_dates_and_times |
                                     toml::format_flags::quote_infinities_and_nans |
                                     toml::format_flags::allow_unicode_strings);
  } catch (const toml::parse_error& error) {
    throw InputError(fmt::format("{}:{}: this is not valid TOML: {}", origin,
                                 error.source().begin.line, error.description()));
  }
  return parse(json.str(), origin);
}

}  // namespace spar
