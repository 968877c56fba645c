#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "toolchain/languages/language.hpp"

// Just enough reading of a source to tell code from comments and quoted text.

namespace spar {

/// The source with spaces in place of its comments and quoted text.
std::string code_only(std::string_view source, Syntax syntax);

/// The same, with a double quote mark for each character of quoted text.
std::string with_masked_quotes(std::string_view source, Syntax syntax);

/// The names in code, and every other character by itself, without the spaces. Line feeds are
/// kept if `keeps_lines`.
std::vector<std::string_view> tokenize(std::string_view code, bool keeps_lines = false);

/// The source with '?' for each byte of a comment that is not ASCII. Nothing says which code page
/// such bytes are in, but in a comment it need not be known. Quoted text keeps its bytes.
std::string with_ascii_comments(std::string_view source, Syntax syntax);

}  // namespace spar
