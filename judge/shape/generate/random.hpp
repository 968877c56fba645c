#pragma once

#include <random>

#include "shape/shape.hpp"

namespace spar::shape {

/// The same numbers for the same seed, everywhere. The standard fixes those of its engines, but not
/// those of its distributions or of its shuffle.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  std::size_t below(std::size_t count) { return engine_() % count; }
  bool one_in(std::size_t count) { return below(count) == 0; }

  Integer within(Range range) {
    const auto low = static_cast<std::uint64_t>(range.low);
    return static_cast<Integer>(low + below(static_cast<std::uint64_t>(range.high) - low + 1));
  }

  template <typename Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t left = items.size(); left > 1; --left) {
      std::swap(items[left - 1], items[below(left)]);
    }
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace spar::shape
