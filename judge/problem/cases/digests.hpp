#pragma once

#include "problem/cases/case_set.hpp"

// Generated cases are not stored with a problem, so it records their digests. A generator that
// prints other bytes on another machine, or after a careless edit, is then found out.

namespace spar {

struct CaseDigest {
  std::string name;
  std::string input;
  std::string answer;
};

/// Of those of `all_cases` that the generator made.
std::vector<CaseDigest> digests_of(const CaseSet& set, const Problem& problem);

fs::path digests_file(const Problem& problem);

/// Nothing if the problem records none.
std::optional<std::vector<CaseDigest>> read_digests(const Problem& problem);
void write_digests(const std::vector<CaseDigest>& digests, const Problem& problem);

/// A sentence for each kind of difference, which names the cases.
Strings differences(const std::vector<CaseDigest>& recorded, const std::vector<CaseDigest>& made);

}  // namespace spar
