#pragma once

#include "cli/commands/command.hpp"
#include "toolchain/languages/folder_settings.hpp"

namespace spar::cli {

/// Those of the commands that write a new source.
struct StarterOptions : SharedOptions {
  std::optional<std::string> template_file;

  void declare(Usage& usage, const std::string& language_help);

  /// The one named, or that of `new_file`, or its template's, or the folder's, or C++.
  const Language& starter_language(const fs::path& new_file, const FolderSettings& settings,
                                   App& app) const;

  /// What it starts from: the folder's template, or the user's own, or else the language's.
  std::string template_for(const Language& chosen, const FolderSettings& settings, App& app) const;

  /// The code that reads the problem's input. It is empty, with a warning, if the stored shape or a
  /// sample cannot be read.
  std::string reading_for(const Problem& given, const Language& chosen, App& app) const;
};

}  // namespace spar::cli
