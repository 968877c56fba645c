#pragma once

#include "support/cache.hpp"
#include "support/text.hpp"

namespace spar {

/// The program that `found` stands for, if it is a shim of a version manager such as pyenv or
/// rustup; otherwise `found`. A shim needs the user's home, so it cannot run in a sandbox. It is
/// run once outside, with the arguments `locate`, to print the real program or its prefix.
fs::path see_through_shim(const fs::path& found, const Strings& locate, const Cache& cache);

}  // namespace spar
