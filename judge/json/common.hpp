#pragma once

#include <cmath>

#include "json/documents.hpp"
#include "support/unicode.hpp"

namespace spar::json {

template <typename Item>
Json array_of(const std::vector<Item>& items, Json (*convert)(const Item&)) {
  Json array = Json::array();
  for (const Item& item : items) array.push_back(convert(item));
  return array;
}

inline double milliseconds(Duration time) { return static_cast<double>(time.count()) / 1000; }

/// To two places, or null.
inline Json rounded(std::optional<double> number) {
  return number ? Json(std::round(*number * 100) / 100) : Json();
}

inline Json milliseconds(std::optional<Duration> time) {
  return time ? Json(milliseconds(*time)) : Json();
}

/// In the order of Validity.
inline const Strings kValidityNames{"stored", "validator", "generator", "shape", "inferred"};

inline Json from_excerpt(const Excerpt& excerpt) {
  return {{"text", printable(excerpt.text)},
          {"cut", excerpt.is_cut()},
          {"size", excerpt.whole_size.count}};
}

inline Json from_point(const Growth::Point& point) {
  return {{"size", point.size}, {"time_ms", milliseconds(point.time)}};
}

}  // namespace spar::json
