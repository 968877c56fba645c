#pragma once

#include "problem/problem.hpp"

namespace spar {

/// In a template, the line that holds this gives way to the code that reads the input.
constexpr const char* kReadingMark = "spar:read";

/// A new source, from the template `model`. It reads nothing if the language's table does not say
/// how to read every part of `input`.
std::string starter_for(const std::vector<InputPart>& input, const Language& language,
                        const std::string& model);

/// Whether that source does read the input.
bool starter_reads(const std::vector<InputPart>& input, const Language& language);

}  // namespace spar
