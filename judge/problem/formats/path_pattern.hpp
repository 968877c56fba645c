#pragma once

#include "support/settings.hpp"

namespace spar {

/// Where a problem from Competitive Companion goes, such as "{contest}/{letter}.cpp".
class PathPattern {
 public:
  /// InputError if it could lead out of its folder, or would give all problems one path.
  explicit PathPattern(const std::string& pattern);

  /// A folder for the problem, inside one for its contest if a whole contest was sent.
  static PathPattern usual_for(const Setting& payload);

  Strings folders_for(const Setting& payload) const;
  /// The source's name, without its extension. Empty if the pattern ends in a folder.
  std::string stem_for(const Setting& payload) const;
  /// Such as ".py". Empty if it has none.
  std::string extension() const { return file_.extension(); }

  /// Whether the last folder is for one problem alone.
  bool gives_own_folder() const;

 private:
  Strings folders_;
  fs::path file_;
};

}  // namespace spar
