#include "support/unicode.hpp"

#include <fmt/format.h>

#include <array>
#include <bit>
#include <cwchar>
#include <optional>

#include "support/text.hpp"

namespace spar {
namespace {

struct Character {
  std::uint32_t code;
  std::size_t length;
};

/// The character that `text` starts with, if it is well-formed UTF-8.
std::optional<Character> decode_first(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length == 0) return Character{lead, 1};
  if (length == 1 || length > 4 || length > text.size()) return std::nullopt;

  std::uint32_t code = lead & (0x7FU >> length);
  for (const char c : text.substr(1, length - 1)) {
    if (!is_continuation(c)) return std::nullopt;
    code = code << 6 | (static_cast<unsigned char>(c) & 0x3FU);
  }
  constexpr std::array<std::uint32_t, 5> kLeastOfLength{0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (code < kLeastOfLength.at(length) || code > 0x10FFFF || surrogate) return std::nullopt;
  return Character{code, length};
}

/// C1 controls, the no-break space, and characters that take no room or reorder the line.
bool is_invisible(std::uint32_t code) {
  return (code >= 0x80 && code <= 0xA0) || (code >= 0x200B && code <= 0x200F) ||
         (code >= 0x2028 && code <= 0x202E) || (code >= 0x2060 && code <= 0x2069) || code == 0xFEFF;
}

std::size_t columns_of(std::uint32_t code) {
  constexpr std::uint32_t kFirstCombining = 0x300;
  if (code < kFirstCombining) return 1;
  const Utf8Locale locale;
  const int columns = wcwidth(static_cast<wchar_t>(code));
  return columns < 0 ? 1 : static_cast<std::size_t>(columns);
}

}  // namespace

Utf8Locale::Utf8Locale() {
  static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  earlier_ = uselocale(utf8);
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const auto character = decode_first(text);
    if (!character) return false;
    text.remove_prefix(character->length);
  }
  return true;
}

std::string_view first_character(std::string_view text) {
  return text.substr(0, decode_first(text).value_or(Character{0, 1}).length);
}

std::vector<std::string_view> characters_of(std::string_view text) {
  std::vector<std::string_view> characters;
  for (; !text.empty(); text.remove_prefix(characters.back().size())) {
    characters.push_back(first_character(text));
  }
  return characters;
}

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    const Character character = decode_first(text).value_or(Character{'?', 1});
    width += columns_of(character.code);
    text.remove_prefix(character.length);
  }
  return width;
}

std::string without_middle(std::string_view line, std::size_t most) {
  if (line.size() <= most) return std::string(line);
  std::size_t head = most / 2;
  std::size_t tail = line.size() - most / 2;
  while (head > 0 && is_continuation(line[head])) --head;
  while (tail < line.size() && is_continuation(line[tail])) ++tail;
  return fmt::format("{}…{}", line.substr(0, head), line.substr(tail));
}

std::string superscript(std::string_view digits) {
  constexpr std::array kRaised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string text;
  for (const char digit : digits) text += kRaised.at(static_cast<std::size_t>(digit - '0'));
  return text;
}

std::string printable(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    const auto character = decode_first(text);
    const std::size_t length = character ? character->length : 1;
    const auto byte = static_cast<unsigned char>(text[0]);
    if (!character || byte == 0x7F || (byte < ' ' && byte != '\n' && byte != '\t')) {
      shown += fmt::format("\\x{:02x}", byte);
    } else if (is_invisible(character->code)) {
      shown += fmt::format("\\u{:04x}", character->code);
    } else {
      shown += text.substr(0, length);
    }
    text.remove_prefix(length);
  }
  return shown;
}

std::string printable_line(std::string_view text) {
  return replace_all(replace_all(printable(text), "\n", "\\n"), "\t", "\\t");
}

}  // namespace spar
