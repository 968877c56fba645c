#pragma once

#include <functional>
#include <string>

namespace spar {

/// What trying an input showed.
enum class Probe { kInvalid, kPasses, kFails };

/// Shrinks a failing text by removing cases, lines, tokens and characters with their counts in
/// step, by renaming letters and by lowering numbers. Returns the last text that `probe` failed.
/// No text is probed twice.
std::string shrink_text(std::string text, const std::function<Probe(const std::string&)>& probe);

}  // namespace spar
