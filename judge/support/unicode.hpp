#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace spar {

bool is_utf8(std::string_view text);

/// Whether `c` continues a UTF-8 character.
constexpr bool is_continuation(char c) { return (static_cast<unsigned char>(c) & 0xC0) == 0x80; }

/// Each character of a text. A stray byte counts as one.
std::vector<std::string_view> characters_of(std::string_view text);

/// The columns that UTF-8 text takes on a terminal: two for 字, and none for a combining accent.
std::size_t display_width(std::string_view text);

/// "¹²" for "12". `digits` holds nothing else.
std::string superscript(std::string_view digits);

/// Valid UTF-8 that is safe on a terminal. Line feeds and tabs stay; other control characters,
/// invisible ones and stray bytes become escapes such as \x1b. Applying it twice changes nothing.
std::string printable(std::string_view text);

/// As printable, with line feeds and tabs escaped too.
std::string printable_line(std::string_view text);

}  // namespace spar
