#pragma once

#include "toolchain/sources/source.hpp"

// Programs of several files, as problem packages have them.

namespace spar {

/// Contents by relative path.
using Files = std::map<std::string, std::string>;

/// A file, or all that is under a folder without hidden files. InputError if it is more than a
/// source may be.
Files read_files(const fs::path& path, const Languages& languages);

/// The one language that the files are in. MissingTool if it is none that spar knows, and
/// InputError if there are several.
const Language& language_of(const std::string& name, const Files& files,
                            const Languages& languages);

/// Puts `files` beside a source, over any of the same name, to be compiled with it. The entry point
/// is `entry` if that is given, else a main.* or the like among them, else the source's own.
Source with_files(Source source, Files files, const std::string& entry = "");

/// A folder with a `build` or `run` script.
Source scripted_source(std::string name, Files files);

}  // namespace spar
