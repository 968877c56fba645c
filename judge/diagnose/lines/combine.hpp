#pragma once

#include "diagnose/explanation.hpp"

// Weighs the findings of different diagnoses against each other.

namespace spar {

bool has_certain(const Findings& findings);
bool has_name(const Findings& findings, std::string_view name);

/// Adds `more`. A line that a small change mends is the cause, if it has been named already.
void add_confirming(Findings more, Findings& findings);

/// Lets a warning about a value's width say where the output's wrapping comes from.
void place_wrapping(Findings& findings);

/// Puts the best of the findings into an explanation, whose growth must be there already.
void present(Findings findings, const Source& source, Explanation& explanation);

}  // namespace spar
