#include <algorithm>
#include <array>

#include "shape/shrink/shrinker.hpp"

namespace spar::shape {
namespace {

constexpr std::array kRenumberings{Renumbering::kMerge, Renumbering::kDelete, Renumbering::kNone};

SpanChoice only_in(std::size_t wanted, Span span) {
  return [=](Integer value, std::size_t occurrence) {
    return occurrence == wanted && span.end <= value ? span : Span();
  };
}

/// One item of one occurrence of a size.
struct Item {
  FieldId size;
  SpanChoice choice;
};

std::vector<Item> items_of(const Shape& shape, const Input& input) {
  std::vector<Item> items;
  for (const FieldId size : shape.sizes()) {
    const std::vector<Integer> values = values_of(shape, input, size);
    for (std::size_t occurrence = 0; occurrence < values.size(); ++occurrence) {
      for (Integer item = 0; item < std::min<Integer>(values[occurrence], kFew); ++item) {
        items.push_back({size, only_in(occurrence, {item, item + 1})});
      }
    }
  }
  return items;
}

/// Whether any value may name one of the things that a size counts.
bool has_names(const Shape& shape, FieldId size) {
  return std::ranges::any_of(shape.fields, [&](const Field& field) {
    return std::ranges::any_of(field.highs, [&](const Bound& high) {
      return high.value.mentions(size) || high.value.mentions(kPosition);
    });
  });
}

}  // namespace

bool Shrinker::drop(FieldId size, const SpanChoice& choose) {
  const std::size_t ways = !has_names(shape_, size) ? 1 : value_count() > 100 * kFew ? 2 : 3;
  return std::any_of(kRenumberings.begin(), kRenumberings.begin() + ways, [&](Renumbering way) {
    return attempt(without(shape_, best_.input, size, choose, way));
  });
}

void Shrinker::drop_items() {
  // Short starts of the lists come first, since a brute force may be unable to take long ones.
  const Integer largest = largest_size(shape_, best_.input);
  for (Integer size = 4; size < largest / 8; size *= 4) {
    if (attempt(scaled_down(shape_, best_.input, size))) break;
  }
  for (const FieldId size : shape_.sizes()) {
    const auto count = [&] { return values_of(shape_, best_.input, size).size(); };
    const auto latter_halves = [](Integer value, std::size_t) {
      return Span{(value + 1) / 2, value};
    };
    while (count() > kFew && drop(size, latter_halves)) continue;
    for (std::size_t occurrence = 0; occurrence < std::min(count(), kFew); ++occurrence) {
      drop_items(size, occurrence);
    }
  }
}

/// Drops halves, then quarters, and so on down to single items.
void Shrinker::drop_items(FieldId size, std::size_t occurrence) {
  Integer count = 0;
  const auto count_again = [&] {
    const std::vector<Integer> values = values_of(shape_, best_.input, size);
    count = occurrence < values.size() ? values[occurrence] : 0;
  };
  const auto drop_span = [&](Integer first, Integer end) {
    if (!drop(size, only_in(occurrence, {first, end}))) return false;
    count_again();
    return true;
  };
  count_again();
  bool is_promising = true;
  for (Integer length = count + 1; length > 1;) {
    length = std::max<Integer>(std::min(length + 1, count + 1) / 2, 1);
    // Where a fault needs sheer size no part will go, and trying them all takes too long.
    constexpr auto kSome = static_cast<Integer>(kFew);
    const bool is_few = count <= (is_promising ? kSome * length : std::max(kSome, 4 * length));
    // Brackets go in pairs, wherever those begin.
    const Integer stride = count <= kSome / 4 ? 1 : length;
    const Integer before = count;
    for (Integer end = count, misses = 0; end > 0 && (is_few || misses < 2);) {
      const Integer first = std::max<Integer>(end - length, 0);
      const bool is_dropped = drop_span(first, end);
      misses += is_dropped ? 0 : 1;
      end = std::min(count, is_dropped ? first : end - stride);
    }
    while (!is_few && length <= count && drop_span(0, length)) continue;
    is_promising = count < before;
  }
}

/// A text and its pattern often have to lose a letter together.
bool Shrinker::drop_two_items() {
  constexpr std::size_t kMostItems = 24;
  const std::vector<Item> items = items_of(shape_, best_.input);
  for (std::size_t later = 1; later < items.size() && items.size() <= kMostItems; ++later) {
    const auto& [size, choice] = items[later];
    const auto once = without(shape_, best_.input, size, choice, Renumbering::kMerge);
    for (std::size_t earlier = 0; once && earlier < later; ++earlier) {
      const Item& item = items[earlier];
      if (attempt(without(shape_, *once, item.size, item.choice, Renumbering::kMerge))) return true;
    }
  }
  return false;
}

std::optional<Input> Shrinker::without_any_item(const Input& input) {
  const std::vector<Item> items = items_of(shape_, input);
  if (items.empty()) return std::nullopt;
  const Item& item = items[random_.below(items.size())];
  return without(shape_, input, item.size, item.choice,
                 kRenumberings.at(random_.below(kRenumberings.size())));
}

}  // namespace spar::shape
