#pragma once

#include "toolchain/sources/source.hpp"

namespace spar {

/// A compiler's error or warning, at a place in the author's own files.
struct Diagnostic {
  /// The source's name, or a local file's path from the source's folder.
  std::string file;
  std::size_t line = 1;
  /// In characters, from 1.
  std::size_t column = 1;
  bool is_error = true;
  std::string message{};
};

/// What a report says about a build.
struct Compilation {
  bool cached = false;
  std::string message{};
  Duration time{};
  std::vector<Diagnostic> diagnostics{};
};

/// Those in a Build::message. One that lies in a library is put at the line that led there. If the
/// build failed, there is at least one error.
std::vector<Diagnostic> diagnostics_in(std::string_view message, bool has_failed,
                                       const Source& source);

}  // namespace spar
