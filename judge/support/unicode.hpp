#pragma once

#include <string>
#include <string_view>

namespace spar {

bool is_utf8(std::string_view text);

/// Whether `c` continues a UTF-8 character.
constexpr bool is_continuation(char c) { return (static_cast<unsigned char>(c) & 0xC0) == 0x80; }

/// The number of characters in UTF-8 text.
std::size_t character_count(std::string_view text);

/// Valid UTF-8 that is safe on a terminal. Line feeds and tabs stay; other control characters,
/// invisible ones and stray bytes become escapes such as \x1b. Applying it twice changes nothing.
std::string printable(std::string_view text);

/// As printable, with line feeds and tabs escaped too.
std::string printable_line(std::string_view text);

}  // namespace spar
