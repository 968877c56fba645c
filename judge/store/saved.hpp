#pragma once

#include "problem/cases/case_set.hpp"

namespace spar {

/// Cases that are kept as tests. They are plain files, so that a user can edit them.
class SavedCases {
 public:
  /// The counterexamples that spar found. An owner is a Problem::identity.
  explicit SavedCases(const fs::path& data_folder) : SavedCases(data_folder, kSaved) {}

  /// An input that is there already keeps its name, and takes the new answer if there is one.
  Case save(const std::string& owner, const OpenCase& files) const;

  /// Named saved/1, saved/2 and so on, the oldest first.
  std::vector<Case> of(const std::string& owner) const;

  /// Those that have a case, in natural order.
  Strings owners() const;

  /// Gives all cases of one owner to another.
  void hand_over(const std::string& from, const std::string& to) const;

  void clear(const std::string& owner) const;

 private:
  friend class AddedCases;
  SavedCases(const fs::path& parent, const std::string& prefix)
      : root_(parent / prefix / "v1"), prefix_(prefix) {}

  fs::path folder_of(const std::string& owner) const;
  Case case_at(const fs::path& folder, const std::string& stem) const;

  fs::path root_;
  std::string prefix_;
};

/// The cases that a user has added to a problem. They lie beside the source, and serve all sources
/// in its folder.
class AddedCases {
 public:
  AddedCases(const fs::path& source, const Problem& problem);

  Case add(const OpenCase& files) const;

  /// Named added/1, added/2 and so on. An answer's file that is empty or absent stands for no
  /// answer.
  std::vector<Case> all() const;

 private:
  fs::path notes_;
  SavedCases store_;
  std::string owner_;
};

}  // namespace spar
