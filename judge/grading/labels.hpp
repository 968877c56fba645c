#pragma once

#include "grading/report.hpp"
#include "problem/label.hpp"

namespace spar {

/// Each way in which a report falls short of a solution's label. They read on from "but".
Strings shortfalls_of(const Report& report, const LabelledSolution& solution);

/// Whether there is any report that would fall short.
bool demands_anything(const LabelledSolution& solution);

/// Whether the cases after its first failure could still break its label.
bool depends_on_every_case(const LabelledSolution& solution);

/// The verdicts that the label leads one to expect of the whole. Empty if it asks for nothing.
Verdicts expected_of(const LabelledSolution& solution);

}  // namespace spar
