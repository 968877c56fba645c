#pragma once

#include "support/progress.hpp"
#include "toolchain/languages/language.hpp"

namespace spar {

/// What the files named spar.json say, in a folder and in those above it. They may come from a
/// stranger, so they can name no program, and no path outside their own folders.
struct FolderSettings {
  /// By the language's name. Those of a nearer file come later.
  std::map<std::string, Strings> flags{};
  /// In these two, those of a nearer file come first.
  std::vector<fs::path> include_folders{};
  std::vector<fs::path> templates{};
  /// For new sources.
  const Language* language = nullptr;
  std::optional<std::string> pattern{};

  /// The folder need not exist yet.
  static FolderSettings of(const fs::path& folder, const Languages& languages, Progress& progress);
};

}  // namespace spar
