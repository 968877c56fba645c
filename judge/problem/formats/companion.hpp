#pragma once

#include "toolchain/languages/language.hpp"

namespace spar {

/// A problem that the Competitive Companion extension sent, as it now lies on disk.
struct Received {
  std::string title;
  fs::path folder;
  fs::path starter;
  std::size_t sample_count;
  /// Files that were there already with other content, and were left alone.
  Strings kept{};
};

/// Makes a problem's folder under `target`, with a source in `language`, which `starter` gives once
/// the samples are there. It replaces no file. InputError, with nothing written, if the payload is
/// not a problem.
Received receive_problem(const std::string& payload, const fs::path& target,
                         const Language& language,
                         const std::function<std::string(const fs::path& folder)>& starter);

}  // namespace spar
