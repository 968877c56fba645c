#pragma once

#include <optional>
#include <string>

#include "support/fs/fd.hpp"

namespace spar {

/// The folder beside a source in which spar keeps what belongs to it. So it moves with the source.
inline fs::path notes_folder_of(const fs::path& source) { return source.parent_path() / ".spar"; }

/// Which problem a source was started for.
struct SourceLink {
  /// As a command line names it.
  std::string problem;
  bool cases_only = false;

  static std::optional<SourceLink> of(const fs::path& source);

  /// `is_in_kit` says that `problem` is a name, and not a path.
  void save_for(const fs::path& source, bool is_in_kit) const;
  static void remove_for(const fs::path& source);
};

}  // namespace spar
