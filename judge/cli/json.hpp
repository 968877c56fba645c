#pragma once

#include <string>
#include <vector>

#include "cli/findings.hpp"
#include "diagnose/stress.hpp"
#include "grading/verify.hpp"
#include "support/places.hpp"

// The documents that --json prints. Scripts rely on them: keys may be added, never changed.

namespace spar::cli::json {

std::string error(const std::string& message);
std::string list(const std::vector<ListedProblem>& problems);
std::string show(const Problem& problem, const std::string& statement,
                 const std::vector<Sample>& samples);
std::string report(const Problem& problem, const Language& language, const Report& report,
                   const std::optional<Explained>& explained);
std::string stress(const Problem& problem, std::uint64_t seed, const StressResult& result,
                   const std::optional<Explained>& explained);
std::string saved(const std::vector<SavedCase>& cases, bool were_cleared);
std::string gen(const Problem& problem, const fs::path& folder, const Strings& names);
std::string exported(const Problem& problem, const fs::path& folder);
std::string received(const Strings& folders);
std::string verify(const std::vector<Verification>& verifications);
std::string doctor(const Checkup& checkup, const Places& places);

}  // namespace spar::cli::json
