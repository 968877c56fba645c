#pragma once

#include "support/fs/cache.hpp"
#include "support/text.hpp"

namespace spar {

/// What an installed program prints when it is run unconfined, in the user's environment with
/// `overrides` before it. MissingTool if it fails.
std::string ask_installed_program(const fs::path& program, const Strings& arguments,
                                  const Strings& overrides, const Workspace& workspace);

/// The program that `found` stands for, if it is a shim of a version manager such as pyenv or
/// rustup; otherwise `found`. A shim needs the user's home, so it cannot run in a sandbox. It is
/// run once outside, with the arguments `locate`, to print the real program or its prefix.
fs::path see_through_shim(const fs::path& found, const Strings& locate, const Cache& cache);

}  // namespace spar
