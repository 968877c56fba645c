#pragma once

#include "problem/formats/package_parts.hpp"

// The parts of a Polygon package. `root` is the outermost element of problem.xml.

namespace spar::polygon {

/// The names of each group's cases.
using CasesByGroup = std::map<std::string, std::set<std::string>>;

/// The source of an element such as <checker>, which also gets its rules for building.
fs::path program_of(const Setting& element, const Setting& root, Problem& problem);

/// Fills in the checker, the interactor, the validators and the graders.
void read_judging_programs(const Setting& root, Problem& problem);

void read_solutions(const Setting& root, const CasesByGroup& groups, Problem& problem);

/// Fills in the title and the statement, in English if there is a choice.
void read_texts(const Setting& root, Problem& problem);

}  // namespace spar::polygon
