#pragma once

#include <mutex>

#include "support/fs/fd.hpp"

namespace spar {

/// A new private folder that goes, with all in it, when its owner does.
class TempFolder {
 public:
  explicit TempFolder(const fs::path& parent);
  TempFolder(TempFolder&& other) noexcept : path_(std::exchange(other.path_, {})) {}
  ~TempFolder();

  const fs::path& path() const { return path_; }

 private:
  fs::path path_;
};

/// Holds all of this process's temporary files. A killed process cannot tidy up, so each workspace
/// is locked while it is in use, and a new one first removes those that nobody holds. If it is
/// deleted meanwhile, it is made again in the same place.
class Workspace {
 public:
  explicit Workspace(const fs::path& parent);

  const fs::path& path() const { return folder_.path(); }
  /// The same, once it is known to be there.
  const fs::path& restored() const;
  TempFolder new_folder() const { return TempFolder(restored()); }

  /// A file with no name, open for reading and writing.
  Fd new_file(std::string_view content = {}) const;

 private:
  Workspace(const fs::path& parent, const Fd& swept);

  TempFolder folder_;
  mutable std::mutex restoring_;
  mutable Fd lock_;
};

}  // namespace spar
