#include "grading/check/mismatch.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/unicode.hpp"

namespace spar {
namespace {

/// How much is shown on each side of a difference.
constexpr std::uint64_t kReach = 16;

/// The text of `whole` near `place`, with … where more of it is left out.
std::string excerpt(const Cursor& cursor, Cursor::Span whole, std::uint64_t place) {
  constexpr std::uint64_t kMostContinuations = 3;
  const auto character_start = [&](std::uint64_t offset) {
    const std::uint64_t least = offset - std::min(offset - whole.start, kMostContinuations);
    while (offset > least && offset < whole.end &&
           is_continuation(cursor.text({offset, offset + 1}).front())) {
      --offset;
    }
    return offset;
  };
  const std::uint64_t start = whole.size() <= 2 * kReach
                                  ? whole.start
                                  : character_start(place - std::min(place - whole.start, kReach));
  const std::uint64_t end = character_start(std::min(whole.end, start + 2 * kReach));
  return fmt::format("{}{}{}", start > whole.start ? "…" : "",
                     printable_line(cursor.text({start, end})), end < whole.end ? "…" : "");
}

/// The part of the line near `place`.
std::string context(const Cursor& cursor, std::uint64_t place) {
  constexpr std::uint64_t kSearched = 4 * kReach;
  const std::uint64_t from = place - std::min(place, kSearched);
  const std::string before = cursor.text({from, place});
  const std::string after = cursor.text({place, place + kSearched});
  const Cursor::Span line{from + (before.rfind('\n') + 1),
                          place + std::min(after.find_first_of("\r\n"), after.size())};
  return excerpt(cursor, line, place);
}

std::string shown(const Side& side, std::uint64_t agreed, const char* if_ended) {
  if (side.token.size() == 0) return if_ended;
  return excerpt(side.cursor, side.token, side.token.start + agreed);
}

/// The whitespace that starts at `place`, quoted.
std::string spacing_at(const Cursor& cursor, std::uint64_t place) {
  const std::string text = cursor.text({place, place + kReach});
  const std::string spaces(text.begin(), std::find_if_not(text.begin(), text.end(), is_space));
  return spaces.empty() ? "none" : fmt::format("\"{}\"", printable_line(spaces));
}

}  // namespace

Mismatch token_mismatch(const Side& answer, const Side& output, std::uint64_t agreed,
                        const std::string& note) {
  const Cursor& counted = output.token.size() > 0 ? output.cursor : answer.cursor;
  std::string place = fmt::format("line {}, token {}", counted.line(), counted.token());
  if (agreed > 0 && std::max(answer.token.size(), output.token.size()) > 2 * kReach) {
    place += fmt::format(", byte {}", agreed + 1);
  }
  const char* no_output = output.cursor.offset() == 0 ? "no output" : "the end of the output";
  return {fmt::format("{}: expected {}, got {}{}", place, shown(answer, agreed, "nothing more"),
                      shown(output, agreed, no_output), note),
          context(answer.cursor, answer.token.start + agreed),
          context(output.cursor, output.token.start + agreed)};
}

Mismatch spacing_mismatch(const Cursor& answer, std::uint64_t in_answer, const Cursor& output,
                          std::uint64_t in_output, std::uint64_t line) {
  return {fmt::format("line {}: the whitespace differs: expected {}, got {}", line,
                      spacing_at(answer, in_answer), spacing_at(output, in_output)),
          context(answer, in_answer), context(output, in_output)};
}

}  // namespace spar
