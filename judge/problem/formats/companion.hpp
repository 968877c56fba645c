#pragma once

#include "problem/formats/path_pattern.hpp"
#include "toolchain/languages/language.hpp"

namespace spar {

/// A problem that the Competitive Companion extension sent, as it now lies on disk.
struct Received {
  std::string title;
  fs::path folder;
  fs::path starter;
  std::size_t sample_count = 0;
  /// Files that were there already with other content, and were left alone.
  Strings kept{};
};

struct Destination {
  fs::path folder;
  std::optional<PathPattern> pattern;
  const Language& language;
};

/// Gives the text of a new source, once the problem is in its folder.
using StarterMaker = std::function<std::string(const fs::path& folder, const std::string& group)>;

/// Makes a problem's folder and a source for it. It replaces no file. InputError, with nothing
/// written, if the payload is not a problem.
Received receive_problem(const std::string& payload, const Destination& destination,
                         const StarterMaker& starter);

}  // namespace spar
