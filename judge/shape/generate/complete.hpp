#pragma once

#include "shape/input.hpp"

namespace spar::shape {

/// Makes an input fit the counts and ranges of its shape. It cuts or extends each repeat, moves
/// each value into its range, and asks `pick` for those that are missing.
struct Completion {
  /// Draws the missing values of one row again. Returns false if there are none that fit.
  using FillRow = std::function<bool(std::size_t row)>;

  const Shape& shape;
  std::function<Integer(FieldId, Range, const Scope&)> pick =
      [](FieldId, Range range, const Scope&) { return range.simplest(); };
  /// Is called for each table once its rows are filled.
  std::function<void(const Node&, Table&, const Scope&, const FillRow&)> after_rows{};
  /// How often a row is begun anew when one of its values leaves a later one no room.
  int retries = 0;
  std::size_t most_values = 20'000'000;

  /// Returns false if some range is empty, or the input would be too large. It may still break a
  /// relation.
  bool run(Input& input);

  Scope scope{};
  std::size_t filled = 0;

 private:
  bool fill(const Node& repeat, Table& table);
  bool fill_row(const Node& repeat, Table& table, std::size_t row);
  bool fill(FieldId id, Integer& value);
};

}  // namespace spar::shape
