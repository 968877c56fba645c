#pragma once

#include "problem/problem.hpp"
#include "support/fs/fd.hpp"

namespace spar {

/// The cases in and under a folder, in natural order, each named `prefix` + NAME.
/// docs/reference/formats.md lists the layouts. InputError if it cannot be told which files belong
/// together. `problem` gets the warnings, and the count of missing samples.
std::vector<Case> cases_in(const fs::path& folder, const std::string& prefix, Problem& problem);

/// The same for the cases that lie beside a source, or in the usual folders there. Those that are
/// named after another source are left out.
std::vector<Case> cases_beside(const fs::path& source, const Strings& source_extensions,
                               Problem& problem);

/// Whether cases are often kept in a folder of that name, such as tests or in.
bool is_usual_folder(const std::string& name);

/// Warns of answers that have no input, and counts them as missing samples.
void count_as_missing(const std::vector<fs::path>& strays, Problem& problem);

/// A folder of cases as a problem with the default limits. All its cases count as samples.
Problem load_folder_of_cases(const fs::path& folder);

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
