#pragma once

#include <span>

#include "problem/starter/reading_steps.hpp"
#include "problem/starter/variables.hpp"

namespace spar {

/// Writes the statements that read the items of one line.
struct LineWriter {
  using Items = std::span<const ReadItem>;

  const Snippets& snippets;
  Variables& variables;
  /// Whether the items go into arrays that exist already, and not into new variables.
  bool stores = false;

  /// Makes an array for each of them. Here and below, `variables` must know the items.
  std::string arrays(Items items, const std::string& count) const;

  /// Whether the language has one expression for a line that holds just these items.
  bool can_read_whole(Items items) const;
  /// That expression.
  std::string whole_line(Items items) const;

  /// Reads them one after another.
  std::string one_by_one(Items items, bool starts_line) const;

  /// Sets the hidden size that the item gives, if it gives one.
  std::string measure(const ReadItem& item) const;

  /// "a, b".
  std::string names_of(Items items) const;

 private:
  Snippets::Values type_of(const ReadItem& item) const;
  Snippets::Values values_of(const ReadItem& item) const;
  std::string declarations(Items items) const;
  std::string single_values(Items items) const;
};

}  // namespace spar
