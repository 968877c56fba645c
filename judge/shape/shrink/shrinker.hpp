#pragma once

#include <map>
#include <unordered_set>

#include "shape/generate/random.hpp"
#include "shape/shrink/drop.hpp"

namespace spar::shape {

/// How many tokens a text has, and then how many bytes. A smaller one is the better to show.
std::pair<std::size_t, std::size_t> weight_of(std::string_view text);

/// Makes a failing input smaller, by way of inputs that obey its shape. No text is tried twice.
class Shrinker {
 public:
  /// `before_move` is called often. It and `fails` may throw to end the work.
  Shrinker(
      Shape shape, Input failing, std::function<bool(const std::string&)> fails,
      std::function<void()> before_move = [] {});

  const std::string& best() const { return best_.text; }
  std::size_t value_count() const { return best_.values.size(); }

  /// Later inputs obey this in place of the first shape. It must have the same structure.
  void use_rules_of(Shape shape) { shape_ = std::move(shape); }

  /// Drops items and lowers values, until no such step gives an input that still fails.
  void reduce();

  /// That can end far from the smallest failure. This tries up to `runs` random inputs with fewer
  /// values, and returns whether one failed.
  bool search(std::size_t runs);

 private:
  struct Candidate {
    Input input;
    std::string text;
    /// Each value's distance from 0.
    std::vector<std::uint64_t> values;
  };

  /// A value that is no size, and what it may be.
  struct Cell {
    FieldId field;
    Integer* value;
    Range range;
  };
  using Cells = std::vector<Cell>;

  Candidate candidate_of(Input input, std::string text) const;
  /// Takes the input as the best if it is valid, simpler, and fails.
  bool attempt(std::optional<Input> input);

  // drop_items.cpp
  void drop_items();
  void drop_items(FieldId size, std::size_t occurrence);
  bool drop(FieldId size, const SpanChoice& choose);
  bool drop_two_items();
  std::optional<Input> without_any_item(const Input& input);

  // lower_values.cpp
  Cells cells_of(Input& input) const;
  /// Calls `change` for each cell of a copy of the best, with its index.
  bool attempt_change(const std::function<void(const Cell&, std::size_t)>& change);
  void flatten_fields();
  bool rename(const std::map<std::string, std::string>& names);
  void rename_symbols();
  void lower_values();
  void lower(const std::vector<std::size_t>& group);

  Shape shape_;
  std::function<bool(const std::string&)> fails_;
  std::function<void()> before_move_;
  Candidate best_;
  std::unordered_set<std::size_t> tried_;
  std::size_t runs_ = 0;
  Random random_{1};
};

/// Up to this many of anything, each is worth a try by itself.
constexpr std::size_t kFew = 64;

}  // namespace spar::shape
