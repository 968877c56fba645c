#pragma once

#include "grading/report.hpp"
#include "problem/problem.hpp"
#include "toolchain/sources/source.hpp"

namespace spar {

/// Each way in which a report falls short of a solution's label. They read on from "but".
Strings shortfalls_of(const Report& report, const LabelledSolution& solution);

/// Whether there is any report that would fall short.
bool demands_anything(const LabelledSolution& solution);

/// Whether the cases after its first failure could still break its label.
bool depends_on_every_case(const LabelledSolution& solution);

/// The verdicts that the label leads one to expect of the whole. Empty if it asks for nothing.
Verdicts expected_of(const LabelledSolution& solution);

/// The first accepted solution in a language, and the reference before any other. InputError if
/// there is none.
Source solution_in(const Language& wanted, const Problem& problem, const Languages& languages);

}  // namespace spar
