#pragma once

#include "problem/cases/case_set.hpp"

namespace spar {

/// Counterexamples that are kept as tests. They are plain files, so that a user can feed one to a
/// debugger. An owner is a Problem::identity.
class SavedCases {
 public:
  explicit SavedCases(const fs::path& data_folder) : root_(data_folder / "saved/v1") {}

  /// An input that is there already keeps its name, and takes the new answer.
  Case save(const std::string& owner, const OpenCase& files) const;

  /// Named saved/1, saved/2 and so on, the oldest first.
  std::vector<Case> of(const std::string& owner) const;

  /// Those that have a case, in natural order.
  Strings owners() const;

  void clear(const std::string& owner) const;

 private:
  fs::path folder_of(const std::string& owner) const;

  fs::path root_;
};

}  // namespace spar
