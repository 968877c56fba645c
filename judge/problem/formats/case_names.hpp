#pragma once

#include "support/fs/fd.hpp"

namespace spar {

/// What a file's path says about its part in a case.
struct CaseFile {
  /// Where there are both kinds of answer, an "output" is usually what some run printed.
  enum class Part { kNone, kInput, kAnswer, kOutput };

  Part part = Part::kNone;
  /// The path without the words that gave the part. A case's files share it, apart from letter
  /// case.
  std::string name{};
  /// no-answer.out is called like expected.out, but may be the output of no-answer.in.
  std::string name_as_output{};
};

/// `path` is relative to the folder of cases.
CaseFile read_case_path(const fs::path& path);

}  // namespace spar
