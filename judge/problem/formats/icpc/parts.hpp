#pragma once

#include "problem/problem.hpp"
#include "support/settings.hpp"

// What the readers of a package's parts share.

namespace spar::package {

/// What problem.yaml says that the other files depend on.
struct Dialect {
  bool is_legacy = true;
  bool is_scored = false;
  bool minimises = false;
  /// The legacy validator_flags.
  Strings checker_arguments{};
};

/// The format has a file with any other name ignored.
bool may_be_in_name(char c);
bool has_legal_name(const fs::path& entry);

/// A folder's entries that count as part of the package, in the order of their bytes.
std::vector<fs::path> entries_of(const fs::path& folder);

/// An empty map if there is no such file.
Setting load_yaml(const fs::path& file, const Problem& problem);

/// A list, or a string of words.
Strings words_of(const Setting& setting);

/// InputError for a feature that spar lacks.
[[noreturn]] void refuse_feature(const Problem& problem, const std::string& feature);

/// What the default output validator does under these arguments. InputError, which starts with
/// `origin`, if they are not its own.
Comparison comparison_for(const Strings& arguments, const std::string& origin);

/// Fills in the cases, their rules and the scoring, from data/.
void read_data(const Dialect& dialect, Problem& problem);

/// Counts as missing the cases that BAPCtools has yet to make. InputError if there are any, unless
/// `cases_only`.
void count_unmade_cases(const fs::path& folder, bool cases_only, Problem& problem);

/// Fills in the labelled solutions, from submissions/.
void read_submissions(const Dialect& dialect, Problem& problem);

}  // namespace spar::package
