#pragma once

#include <clocale>
#include <string>
#include <string_view>
#include <vector>

namespace spar {

/// While it lives, the C library takes this thread's text for UTF-8, whatever the user's locale.
class Utf8Locale {
 public:
  Utf8Locale();
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale() { uselocale(earlier_); }

 private:
  locale_t earlier_;
};

bool is_utf8(std::string_view text);

/// Whether `c` continues a UTF-8 character.
constexpr bool is_continuation(char c) { return (static_cast<unsigned char>(c) & 0xC0) == 0x80; }

/// The first character of a text, and each of them. A stray byte counts as one.
std::string_view first_character(std::string_view text);
std::vector<std::string_view> characters_of(std::string_view text);

/// The columns that UTF-8 text takes on a terminal: two for 字, and none for a combining accent.
std::size_t display_width(std::string_view text);

/// A line with … in place of its middle, if it has more than `most` bytes. No character is split.
std::string without_middle(std::string_view line, std::size_t most);

/// "¹²" for "12". `digits` holds nothing else.
std::string superscript(std::string_view digits);

/// Valid UTF-8 that is safe on a terminal. Line feeds and tabs stay; other control characters,
/// invisible ones and stray bytes become escapes such as \x1b. Applying it twice changes nothing.
std::string printable(std::string_view text);

/// As printable, with line feeds and tabs escaped too.
std::string printable_line(std::string_view text);

}  // namespace spar
