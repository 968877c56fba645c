#pragma once

#include "toolchain/sources/source.hpp"

namespace spar {

constexpr const char* kEverything = "bits/stdc++.h";

/// The lines at the top of a C++ source that can be compiled in advance: includes of the standard
/// library, with the macros and GCC's options that come before and between them.
struct Opening {
  /// Those lines alone, each on the line that it has in the source.
  std::string header{};
  /// The source, with spaces in place of what the header has done.
  std::string rest{};
  /// Whether it is just <bits/stdc++.h>, which most sources share.
  bool is_usual = false;
  /// Those that define a macro, from 1. A compiler cannot quote them from `rest`.
  std::vector<std::size_t> macro_lines{};
};

/// Nothing if its language precompiles no header, or if it has none that is sure to mean the same
/// when it is compiled by itself.
std::optional<Opening> opening_of(const Source& source);

inline bool has_usual_opening(const Source& source) {
  return opening_of(source).value_or(Opening()).is_usual;
}

}  // namespace spar
