#include "grading/check/mismatch.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <limits>

namespace spar {
namespace {

using Span = Cursor::Span;

std::optional<long double> number_at(const Cursor& cursor, Span token, const Comparison& rules) {
  constexpr std::uint64_t kLongest = 5000;
  if (token.size() == 0 || token.size() > kLongest) return std::nullopt;
  const std::string text = cursor.text(token);
  if (text.find_first_of("xX") != std::string::npos) return std::nullopt;
  char* end = nullptr;
  errno = 0;
  const long double value = std::strtold(text.c_str(), &end);
  const bool overflowed = errno == ERANGE && std::isinf(value);
  if (end != text.data() + text.size() || overflowed || std::isnan(value)) return std::nullopt;
  const bool is_infinite = std::abs(value) > std::numeric_limits<double>::max();
  return is_infinite && !rules.knows_infinity ? std::nullopt : std::optional(value);
}

bool are_close(long double expected, long double got, Tolerance tolerance) {
  if (std::isinf(expected) || std::isinf(got)) return expected == got;
  // A difference of exactly the tolerance passes, though in binary it may come out a hair more.
  constexpr long double kSlack = 1 + 1e-9L;
  const auto allowed =
      std::max<long double>(tolerance.absolute, tolerance.relative * std::abs(expected));
  return std::abs(got - expected) <= allowed * kSlack;
}

/// Walks both files in step: whitespace, a token, whitespace, and so on to the end.
class Comparer {
 public:
  Comparer(const Fd& answer, const Fd& output, const Comparison& rules)
      : answer_(answer), output_(output), rules_(rules) {}

  std::optional<Mismatch> first_mismatch() {
    while (true) {
      const std::uint64_t line = output_.line();
      const std::uint64_t in_answer = answer_.offset();
      const std::uint64_t in_output = output_.offset();
      // A token too few or too many says more than the whitespace before it.
      if (!match_spacing() && answer_.at_end() == output_.at_end()) {
        return spacing_mismatch(answer_, in_answer, output_, in_output, line);
      }
      if (answer_.at_end() && output_.at_end()) return std::nullopt;
      if (auto mismatch = match_tokens()) return mismatch;
    }
  }

 private:
  bool match_spacing() {
    bool matches = true;
    if (rules_.spacing == Comparison::Spacing::kLines) matches = match_line_breaks();
    if (rules_.spacing >= Comparison::Spacing::kExact) matches = match_every_space();
    answer_.skip_spaces();
    output_.skip_spaces();
    return matches;
  }

  /// Whitespace at the end of a line, or of the file, does not count.
  bool match_line_breaks() {
    const auto skip = [](Cursor& cursor) {
      const std::uint64_t start = cursor.offset();
      cursor.skip_spaces();
      return Span{std::max(start, cursor.line_start()), cursor.offset()};
    };
    const Span expected = skip(answer_);
    const Span got = skip(output_);
    if (answer_.at_end() && output_.at_end()) return true;
    return answer_.line() == output_.line() && have_same_text(expected, got, false);
  }

  bool match_every_space() {
    const bool folds_crlf = rules_.spacing == Comparison::Spacing::kExact;
    const auto take = [&](Cursor& cursor) {
      if (!cursor.at_space()) return Cursor::kEnd;
      const int space = cursor.peek();
      cursor.advance();
      if (!folds_crlf || space != '\r' || cursor.peek() != '\n') return space;
      cursor.advance();
      return int{'\n'};
    };
    while (answer_.at_space() || output_.at_space()) {
      if (take(answer_) != take(output_)) return false;
    }
    return true;
  }

  std::optional<Mismatch> match_tokens() {
    answer_.begin_token();
    output_.begin_token();
    std::uint64_t agreed = 0;
    for (; answer_.in_token() && output_.in_token() && next_bytes_agree(); ++agreed) {
      answer_.advance();
      output_.advance();
    }
    if (!answer_.in_token() && !output_.in_token()) return std::nullopt;

    const Span expected = answer_.finish_token();
    const Span got = output_.finish_token();
    std::string note;
    const auto right = rules_.tolerance ? number_at(answer_, expected, rules_) : std::nullopt;
    const auto given = right ? number_at(output_, got, rules_) : std::nullopt;
    if (given) {
      if (are_close(*right, *given, *rules_.tolerance)) return std::nullopt;
      note = fmt::format(" (off by {:.3g}, and the tolerance is {:g})",
                         static_cast<double>(std::abs(*given - *right)),
                         std::max(rules_.tolerance->absolute, rules_.tolerance->relative));
    } else if (have_same_text(expected, got, true)) {
      note = " (only the letter case differs)";
    }
    return token_mismatch({answer_, expected}, {output_, got}, agreed, note);
  }

  bool next_bytes_agree() {
    const auto expected = static_cast<char>(answer_.peek());
    const auto got = static_cast<char>(output_.peek());
    return expected == got || (rules_.ignores_case && to_lower(expected) == to_lower(got));
  }

  bool have_same_text(Span expected, Span got, bool ignoring_case) const {
    constexpr std::uint64_t kPiece = 4096;
    if (expected.size() != got.size()) return false;
    for (std::uint64_t done = 0; done < got.size(); done += kPiece) {
      const std::uint64_t until = std::min(done + kPiece, got.size());
      const std::string left = answer_.text({expected.start + done, expected.start + until});
      const std::string right = output_.text({got.start + done, got.start + until});
      if (ignoring_case ? to_lower(left) != to_lower(right) : left != right) return false;
    }
    return true;
  }

  Cursor answer_;
  Cursor output_;
  const Comparison& rules_;
};

}  // namespace

std::optional<Mismatch> compare(const Fd& answer, const Fd& output, const Comparison& rules) {
  if (have_same_content(answer, output)) return std::nullopt;
  return Comparer(answer, output, rules).first_mismatch();
}

}  // namespace spar
