#include <algorithm>
#include <cmath>

#include "shape/infer/stages.hpp"
#include "shape/infer/tally.hpp"

namespace spar::shape {
namespace {

/// Sizes go at least this far, since samples are often too small to show a fault.
constexpr Integer kUsualSize = 12;
/// So many different pairs of values are no longer samples that were made up by hand.
constexpr std::size_t kManyPairs = 8;

double real(auto number) { return static_cast<double>(number); }

/// How likely so many pairs are all to be in one order by accident.
double chance_of_order(const Contrast& contrast) { return std::pow(0.6, contrast.pairs.size()); }

FieldId first_field_in(const Node& node) {
  const auto first = std::ranges::find_if(
      node.body, [](const Node& part) { return part.kind != Node::Kind::kBlankLine; });
  return first == node.body.end() ? node.field : first_field_in(*first);
}

/// Decides the bounds of one number.
class RangeFinder {
 public:
  RangeFinder(Shape& shape, const std::vector<Tally>& tallies, FieldId id)
      : shape_(shape),
        tallies_(tallies),
        id_(id),
        field_(shape.fields[id]),
        tally_(tallies[id]),
        sizes_(shape.sizes()),
        around_(repeats_around(shape, id)) {}

  void run() {
    is_size(id_) ? bound_size() : bound_value();
    find_filter();
  }

 private:
  bool is_size(FieldId id) const { return std::ranges::binary_search(sizes_, id); }

  /// Whether it is one of a kind in its input or its test, and no item of a list.
  bool is_parameter() const { return around_.size() == 1 || shape_.is_test(*around_.back()); }

  bool counts(FieldId size, const std::function<bool(const Node&)>& is_wanted) const {
    bool found = false;
    for_each_repeat(std::as_const(shape_.root), [&](const Node& node) {
      found |= node.count.mentions(size) && is_wanted(node);
    });
    return found;
  }

  bool counts_lines(FieldId size) const {
    return counts(size, [](const Node& node) { return node.layout == Node::Layout::kLines; });
  }

  bool counts_tests(FieldId size) const {
    return counts(size, [&](const Node& node) { return shape_.is_test(node); });
  }

  /// Whether the evidence is as small as what is made up by hand.
  bool are_samples() const {
    return tallies_[1].count < 20 && std::ranges::all_of(sizes_, [&](FieldId size) {
             return tallies_[size].seen.high <= 30;
           });
  }

  void bound_size() {
    const bool is_exponent = counts(id_, [](const Node& node) {
      return node.count.operation == '^' ||
             (!node.count.operands.empty() && node.count.operands[0].operation == '^');
    });
    const bool counts_edges = counts(id_, &Node::graph_relation);
    const Integer usual = is_exponent || counts_tests(id_) ? 4 : kUsualSize;
    // Words that a few samples all have at one length are likely to have it always.
    const bool is_fixed =
        field_.is_hidden && tally_.seen.size() == 1 && tally_.count >= 3 && are_samples();
    field_.lows = {
        {Expression::of(is_fixed ? tally_.seen.low : std::min<Integer>(tally_.seen.low, 1))}};
    field_.highs = {{Expression::of(std::max(tally_.seen.high, is_fixed ? 0 : usual))}};
    if (counts_tests(id_) && tally_.seen.high == 1)
      field_.highs.push_back({Expression::of(1), 0.9});
    for (const Contrast& contrast : tally_.contrasts) {
      const auto other = contrast.other.field;
      if (!other || counts_edges || counts_tests(*other) || is_fixed) continue;
      const bool is_proven = contrast.pairs.size() >= kManyPairs ||
                             (contrast.pairs.size() >= 3 && contrast.gaps.size() == 1);
      // A pattern is often no longer than its text. A count of queries has no such reason.
      const bool is_usual = !is_size(*other) || (!counts_lines(id_) && !counts_lines(*other));
      const Bound bound{contrast.other, chance_of_order(contrast)};
      if (contrast.gaps.high <= 0 &&
          (is_proven ? tally_.seen.high > contrast.others.low : is_usual)) {
        field_.highs.push_back(bound);
      }
      if (contrast.gaps.low >= 0 && is_proven && tally_.seen.low < contrast.others.high)
        field_.lows.push_back(bound);
    }
  }

  /// Whether the other number stands beside this one in a record, as l does beside r.
  bool is_neighbour(const Contrast& contrast) const {
    const auto other = contrast.other.field;
    return other && !is_size(*other) && repeats_around(shape_, *other).back() == around_.back();
  }

  void bound_value() {
    for (const Contrast& contrast : tally_.contrasts) {
      if (!is_neighbour(contrast) && is_limited_by(contrast)) limit_by(contrast);
    }
    const std::vector<Bound> limits = field_.highs;
    find_earlier_item();
    for (const Contrast& contrast : tally_.contrasts) {
      if (is_neighbour(contrast)) compare_with_neighbour(contrast, limits);
      // It may be the real count of something that an equal number was taken to count.
      if (!is_neighbour(contrast) && is_parameter() && contrast.gaps.low == 0 &&
          contrast.gaps.high == 0 && tally_.count < 20) {
        field_.lows.push_back({contrast.other, std::pow(0.3, contrast.pairs.size())});
      }
    }
    if (needs_cap_) field_.highs.insert(field_.highs.begin(), {Expression::of(tally_.seen.high)});
    add_least_value(!limits.empty());
  }

  /// A value may name an earlier item of its block, as a version of a persistent structure does.
  void find_earlier_item() {
    if (tally_.seen.low == -1 && tally_.count >= kManyPairs && tally_.most_past_position <= -2)
      field_.highs.push_back({Expression::of_field(kPosition, -2), 0.01});
  }

  bool is_limited_by(const Contrast& contrast) const {
    if (contrast.gaps.high > 0 || tally_.seen.low < -1) return false;
    if (const auto other = contrast.other.field; other && is_size(*other)) {
      const bool comes_later = counts(
          *other, [&](const Node& node) { return !node.holds(id_) && first_field_in(node) > id_; });
      const bool is_first = std::ranges::none_of(sizes_, [&](FieldId size) {
        return size < *other && !counts_tests(size) && !shape_.fields[size].is_hidden;
      });
      if (counts_tests(*other) && counts(*other, [&](auto& node) { return node.holds(id_); }))
        return false;
      // A count of edges or of queries seldom limits a value.
      if (around_.back()->count.field == other && around_.back()->body.size() > 2 &&
          (!contrast.was_equal || !is_first) && tally_.count < 100) {
        return false;
      }
      if ((counts_lines(*other) && !field_.highs.empty()) || (comes_later && !is_first))
        return false;
    }
    // A limit that is no size can be large at no cost, so it is kept on any evidence.
    const bool is_free = contrast.other.field && !is_size(*contrast.other.field);
    if (is_free || is_parameter() || tally_.seen.high > contrast.others.low) return true;
    // No value has passed even the least limit, so the limit must show in how near they come.
    const double nearness = real(tally_.seen.high + 1) / real(contrast.others.high + 1);
    return contrast.different_others.size() < kManyPairs &&
           (nearness >= 0.9 || std::pow(nearness, tally_.count) > 1e-4) &&
           (tally_.seen.high > 1 || tally_.count < 6);
  }

  void limit_by(const Contrast& contrast) {
    // The values of a list that was made up by hand are all small together, or not.
    const bool is_own_count = around_.back()->count == contrast.other;
    const auto lists = tallies_[contrast.other.fields().front()].count;
    const double chance = is_own_count && tally_.count <= 10 * lists ? std::pow(0.5, lists)
                                                                     : chance_of_order(contrast);
    field_.highs.push_back({contrast.other, chance});
    const auto other = contrast.other.field;
    const bool is_from_zero = has_zero_nearby();
    if (!contrast.was_equal && (is_from_zero || is_always_below(contrast))) {
      field_.highs.push_back(
          {other ? Expression::of_field(*other, -1)
                 : Expression::of(contrast.other, '-', Expression::of(1)),
           is_from_zero ? chance : std::max(chance, std::exp(-contrast.expected_equals))});
    }
    // Values that come near their limit go with it. The others stay as small as they were.
    const Integer reach = tally_.seen.high + (is_from_zero ? 1 : 0);
    needs_cap_ &= reach <= 3 || (tally_.seen.size() == 1 && tally_.count > 1 && are_samples()) ||
                  real(reach) < 0.75 * real(contrast.others.high);
  }

  /// Whether it means something that the value has never reached its limit.
  bool is_always_below(const Contrast& contrast) const {
    if (is_parameter()) return are_samples() || contrast.expected_equals > 1;
    // The start of a range seldom lies at the very end, though it may.
    const bool has_next = id_ + 1 < tallies_.size() && around_.back()->holds(id_ + 1);
    const auto is_its_end = [&](const Contrast& next) {
      return next.other.field == id_ && next.gaps.low == 0;
    };
    return contrast.expected_equals > 3 &&
           !(has_next && std::ranges::any_of(tallies_[id_ + 1].contrasts, is_its_end));
  }

  /// Whether it, or another value of the input that is no size, has been 0.
  bool has_zero_nearby() const {
    for (FieldId other = 1; other < tallies_.size(); ++other) {
      if (tallies_[other].count > 0 && tallies_[other].seen.low <= 0 && !is_size(other))
        return true;
    }
    return false;
  }

  void compare_with_neighbour(const Contrast& contrast, const std::vector<Bound>& limits) {
    const FieldId id = *contrast.other.field;
    const Field& other = shape_.fields[id];
    const auto is_shared = [&](const Bound& limit) {
      return std::ranges::count(other.highs, limit.value, &Bound::value) > 0;
    };
    const bool are_indices = std::ranges::any_of(limits, is_shared);
    const bool are_values = other.widest_range().high < kLargest;
    // A value that is greater than every index says nothing by being greater than one.
    const bool are_apart =
        (tally_.count >= 20 || (other.highs.size() > 1 && limits.empty())) &&
        (tally_.seen.low > contrast.others.high || tally_.seen.high < contrast.others.low);
    const Node& record = *around_.back();
    const bool is_tag = std::ranges::any_of(
        record.body, [&](const Node& node) { return node.tag && node.tag->field == id; });
    const Relation* graph = record.graph_relation();
    if ((!are_indices && !are_values) || are_apart || is_tag ||
        (graph != nullptr && std::ranges::count(graph->fields, id) > 0)) {
      return;
    }

    const double chance = chance_of_order(contrast);
    const double never_equal = std::max(
        chance, std::exp(-real(tally_.count) / real(std::max<Integer>(tally_.seen.size(), 2))));
    const auto add = [&](std::vector<Bound>& bounds, Integer step) {
      bounds.push_back({contrast.other, chance});
      if (!contrast.was_equal) bounds.push_back({Expression::of_field(id, step), never_equal});
    };
    if (contrast.gaps.low >= 0) add(field_.lows, 1);
    if (contrast.gaps.high <= 0) add(field_.highs, -1);
    if (contrast.gaps.low < 0 && contrast.gaps.high > 0 && !contrast.was_equal &&
        (are_indices || never_equal < 0.01)) {
      field_.exceptions.push_back({contrast.other, never_equal});
    }
  }

  /// Positive values go down to 1, unless they have kept well away from it.
  void add_least_value(bool is_limited) {
    const Range seen = tally_.seen;
    const double spacing = real(seen.high - std::max<Integer>(seen.low, 0)) / real(tally_.count);
    const bool is_lone = tally_.count == 1 && seen.low < 1'000'000;
    // A budget or a length that goes with large sizes must be able to come down with them.
    const bool goes_with_sizes = is_parameter() && !sizes_.empty() && !tally_.is_all_prime &&
                                 (seen.size() > 1 || !are_samples());
    const bool goes_lower =
        field_.places == 0 && seen.low > 1 &&
        (is_limited || is_lone || goes_with_sizes || real(seen.low - 1) <= 4 * spacing ||
         (tally_.count < 20 && seen.low <= 10 && seen.size() > 1));
    std::vector<Bound> least{{Expression::of(goes_lower ? 1 : seen.low)}};
    if (goes_lower && seen.size() == 1 && tally_.count > 1 && are_samples()) {
      least.push_back({Expression::of(seen.low), std::pow(0.6, tally_.count)});
    } else if (goes_lower && !is_limited && is_parameter()) {
      least.push_back({Expression::of(2), 0.5});  // It may be a base or a modulus.
    }
    field_.lows.insert(field_.lows.begin(), least.begin(), least.end());
  }

  void find_filter() {
    if (field_.places > 0 || tally_.values.size() < 2) return;
    double prime_by_chance = 1;
    for (const Integer value : tally_.values) {
      prime_by_chance *= std::min(0.7, 1.5 / std::log(std::max(real(value), 2.0)));
    }
    // Round numbers are even, and samples are full of them.
    const auto is_plain = [](Integer value) { return value % 10 != 0; };
    const bool is_proven = std::ranges::count_if(tally_.values, is_plain) >= 8;
    if (tally_.is_all_prime && prime_by_chance < 0.15) {
      field_.filter = Field::Filter::kPrime;
    } else if (is_proven && (tally_.is_all_even || tally_.is_all_odd)) {
      field_.filter = tally_.is_all_even ? Field::Filter::kEven : Field::Filter::kOdd;
    }
  }

  const Shape& shape_;
  const std::vector<Tally>& tallies_;
  const FieldId id_;
  Field& field_;
  const Tally& tally_;
  const std::vector<FieldId> sizes_;
  const std::vector<const Node*> around_;
  bool needs_cap_ = true;
};

}  // namespace

void infer_ranges(Shape& shape, const std::vector<Input>& inputs) {
  const std::vector<Tally> tallies = tally_numbers(shape, inputs);
  for (FieldId id = 1; id < shape.fields.size(); ++id) {
    Field& field = shape.fields[id];
    if (field.type != Field::Type::kNumber) {
      field.seen = field.widest_range();
    } else if (tallies[id].count == 0) {
      field.lows = field.highs = {{Expression::of(1)}};
    } else {
      field.seen = tallies[id].seen;
      if (field.highs.empty()) RangeFinder(shape, tallies, id).run();
    }
  }
}

}  // namespace spar::shape
