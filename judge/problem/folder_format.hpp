#pragma once

#include "problem/problem.hpp"

namespace spar {

/// Each NAME.in with its NAME.ans or NAME.out, in natural order, named `prefix` + NAME.
std::vector<Case> cases_in(const fs::path& folder, const std::string& prefix);

/// A folder of cases as a problem with the default limits. All its cases count as samples.
Problem load_folder_of_cases(const fs::path& folder);

}  // namespace spar
