#pragma once

#include "problem/cases/case_set.hpp"

namespace spar {

/// Writes a problem of spar's own format into an empty folder, as a package of the 2025-09 format
/// that needs nothing else. InputError if that format cannot say what the problem does.
void export_package(const Problem& problem, const JudgeContext& context,
                    const std::function<CaseSet()>& cases, const fs::path& folder);

}  // namespace spar
