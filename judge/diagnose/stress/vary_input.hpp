#pragma once

#include <random>
#include <string>

namespace spar {

/// An input like `text`, with fewer things in a list, or other numbers or letters. It need not be
/// valid.
std::string mutated(std::string text, std::mt19937_64& random);

}  // namespace spar
