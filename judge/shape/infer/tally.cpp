#include "shape/infer/tally.hpp"

#include <algorithm>

#include "shape/infer/stages.hpp"

namespace spar::shape {
namespace {

constexpr std::size_t kFewValues = 40;
constexpr std::size_t kMostContrasts = 12;

std::vector<Contrast> contrasts_for(const Shape& shape, FieldId id) {
  std::vector<FieldId> numbers = numbers_before(shape, id);
  std::erase_if(numbers, [&](FieldId other) {
    return shape.fields[other].is_hidden != shape.fields[id].is_hidden;
  });
  std::vector<Contrast> contrasts;
  for (const FieldId other : std::span(numbers).last(std::min(numbers.size(), kMostContrasts))) {
    contrasts.push_back({Expression::of_field(other)});
  }
  // A list of 2n values may well be numbered up to 2n.
  const Expression& count = repeats_around(shape, id).back()->count;
  if (!count.as_offset() && !count.is_constant() && !count.mentions(kPosition))
    contrasts.push_back({count});
  return contrasts;
}

void add_to(Contrast& contrast, Integer value, Integer other) {
  contrast.others.widen_to(other);
  contrast.gaps.widen_to(calculate(value, '-', other));
  contrast.was_equal |= value == other;
  contrast.expected_equals += 1 / static_cast<double>(std::max<Integer>(other, 1));
  if (contrast.pairs.size() < kFewValues) contrast.pairs.emplace(value, other);
  if (contrast.different_others.size() < kFewValues) contrast.different_others.insert(other);
}

}  // namespace

std::vector<Tally> tally_numbers(const Shape& shape, const std::vector<Input>& inputs) {
  std::vector<Tally> tallies(shape.fields.size());
  for (FieldId id = 1; id < shape.fields.size(); ++id) {
    const Field& field = shape.fields[id];
    if (field.type == Field::Type::kNumber && field.places == 0)
      tallies[id].contrasts = contrasts_for(shape, id);
  }
  for (const Input& input : inputs) {
    walk(shape, input, [&](FieldId id, Integer value, const Scope& scope) {
      if (shape.fields[id].type != Field::Type::kNumber) return;
      Tally& tally = tallies[id];
      tally.seen.widen_to(value);
      ++tally.count;
      tally.most_past_position =
          std::max(tally.most_past_position, calculate(value, '-', scope[kPosition]));
      if (tally.values.size() < kFewValues) tally.values.insert(value);
      (value % 2 == 0 ? tally.is_all_odd : tally.is_all_even) = false;
      tally.is_all_prime = tally.is_all_prime && is_prime(value);
      for (Contrast& contrast : tally.contrasts) {
        add_to(contrast, value, contrast.other.evaluate(scope));
      }
    });
  }
  return tallies;
}

}  // namespace spar::shape
