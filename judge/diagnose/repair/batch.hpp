#pragma once

#include <map>
#include <set>

#include "diagnose/source/outline.hpp"

namespace spar {

/// Several edits in one source, so that a single build serves them all. Each has its own copy of
/// the function that it changes, and the variable SPAR_EDIT chooses the copy that runs.
class Batch {
 public:
  /// In the order of the edits. One that is outside any function is a batch by itself, and comes
  /// last.
  static std::vector<Batch> of(const Code& code, std::span<const Edit> edits);

  /// Its edits, by their positions among all.
  const std::vector<std::size_t>& indices() const { return indices_; }
  bool has_copies() const { return !copies_.empty(); }

  std::string text();

  /// Leaves out each edit whose copy holds one of these lines of the last text. Returns whether
  /// that was some of them, but not all.
  bool leave_out(const std::set<std::size_t>& lines);

 private:
  Batch(const Code& code, std::span<const Edit> edits) : code_(code), edits_(edits) {}

  const Code& code_;
  std::span<const Edit> edits_;
  std::vector<std::size_t> indices_;
  /// The edits in each function, by its opening brace.
  std::map<std::size_t, std::vector<std::size_t>> copies_;
  /// The first and the last line of each edit's copy.
  std::map<std::size_t, Extent> lines_;
};

}  // namespace spar
