#include "diagnose/lines/diagnoses/wrong_output.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace spar {
namespace {

constexpr Bytes kComparedBytes = mebibytes(4);

/// What a quoted text prints as it stands: the parts between its escapes, %d and {value}.
Strings fixed_parts_of(std::string_view quoted) {
  Strings parts(1);
  for (std::size_t at = 1; at + 1 < quoted.size(); ++at) {
    const char c = quoted[at];
    if (c == '\\') ++at;
    if (c == '%')
      at = std::min(quoted.find_first_not_of("0123456789.-lLhzI", at + 1), quoted.size());
    if (c == '{') at = std::min(quoted.find('}', at), quoted.size());
    contains("\\%{", {&c, 1}) ? void(parts.emplace_back()) : parts.back().push_back(c);
  }
  for (std::string& part : parts) part = std::string(trim(part));
  return parts;
}

/// Modulo 2³².
std::optional<std::uint32_t> low_bits_of(std::string_view number) {
  const std::string_view digits = number.substr(number.starts_with('-') ? 1 : 0);
  if (digits.empty() || !std::ranges::all_of(digits, is_digit)) return std::nullopt;
  std::uint32_t bits = 0;
  for (const char digit : digits) bits = 10 * bits + static_cast<std::uint32_t>(digit - '0');
  return number.starts_with('-') ? -bits : bits;
}

/// What a 1 in a decimal's last place is worth.
double last_place_of(std::string_view number) {
  const std::size_t exponent = std::min(number.find_first_of("eE"), number.size());
  const std::size_t decimals = exponent - std::min(number.find('.'), exponent - 1) - 1;
  const double power =
      exponent < number.size() ? number_in(number.substr(exponent + 1)).value_or(0) : 0;
  return std::pow(10, power - static_cast<double>(decimals));
}

}  // namespace

WrongOutput::WrongOutput(const Examination& examination, const Code& code)
    : examination_(examination),
      failure_(examination.failure.files.has_answer ? examination.failure
                                                    : *examination.first_failure),
      answer_(read_start(failure_.files.answer, kComparedBytes)),
      output_(failure_.run.output ? read_start(failure_.run.output, kComparedBytes) : "") {
  if (failure_.verdict() != Verdict::kWrongAnswer) return;
  const Strings expected = words_in(answer_);
  const Strings printed = words_in(output_);
  for (std::size_t at = 0; expected.size() == printed.size() && at < expected.size(); ++at) {
    if (expected[at] != printed[at]) differences_.push_back({expected[at], printed[at]});
  }
  find_stray_texts(code);
}

bool WrongOutput::accepts(const std::string& output) const {
  const SolutionTester& tester = examination_.tester;
  const OpenCase& files = failure_.files;
  try {
    return files.has_answer &&
           !tester.checker()
                .check({files}, tester.context.cache.workspace().new_file(output))
                .mismatch;
  } catch (const JudgeError&) {
    return false;
  }
}

void WrongOutput::find_stray_texts(const Code& code) {
  constexpr std::size_t kMostTexts = 20;
  const auto is_in_an_answer = [&](const std::string& text) {
    return contains(answer_, text) ||
           std::ranges::any_of(examination_.other_cases(), [&](const OtherCase& other) {
             return contains(read_start(other.files.answer, kibibytes(64)), text);
           });
  };
  std::string rest = output_;
  for (std::size_t at = 0; at < code.size() && stray_texts_.size() < kMostTexts; ++at) {
    if (!code.is_quoted(at)) continue;
    for (const std::string& part : fixed_parts_of(code[at])) {
      const bool is_words = part.size() > 1 && !number_in(part);
      if (!is_words || !contains(output_, part) || is_in_an_answer(part)) continue;
      stray_texts_.push_back({at, part});
      rest = replace_all(rest, part, " ");
    }
  }
  is_right_without_stray_texts_ = !stray_texts_.empty() && accepts(rest);
}

bool WrongOutput::has_answer_within() const {
  const Strings expected = words_in(answer_);
  const Strings printed = words_in(output_);
  auto next = expected.begin();
  for (const std::string& word : printed) next += next != expected.end() && *next == word ? 1 : 0;
  return failure_.verdict() == Verdict::kWrongAnswer && next == expected.end() &&
         printed.size() > expected.size();
}

bool WrongOutput::lacks_spaces() const {
  const Strings expected = words_in(answer_);
  const Strings printed = words_in(output_);
  return failure_.verdict() == Verdict::kWrongAnswer && printed.size() < expected.size() &&
         join(printed, "") == join(expected, "");
}

std::optional<std::string> WrongOutput::word_in_other_case() const {
  const bool is_so = std::ranges::all_of(differences_, [](const Difference& pair) {
    return to_lower(pair.expected) == to_lower(pair.printed);
  });
  return is_so && !differences_.empty() ? std::optional(differences_[0].printed) : std::nullopt;
}

std::optional<double> WrongOutput::rounding_error() const {
  std::optional<double> largest;
  for (const auto& [expected, printed] : differences_) {
    const std::optional<double> right = number_in(expected);
    const std::optional<double> given = number_in(printed);
    if (!right || !given || !contains(expected + printed, ".")) return std::nullopt;
    const double error = std::abs(*right - *given);
    const double scale = std::max(1.0, std::abs(*right));
    // A whole number that is off by a fraction is more often a division that drops it.
    const double last_place = std::max(last_place_of(expected), last_place_of(printed));
    const bool is_rounded = error <= 0.501 * last_place && last_place < 0.11 * scale;
    if (!is_rounded && error > 1e-6 * scale) return std::nullopt;
    largest = std::max(largest.value_or(0), error / scale);
  }
  return largest;
}

bool WrongOutput::has_wrapped() const {
  if (differences_.empty()) return false;
  const auto& [expected, printed] = differences_.front();
  return low_bits_of(expected) && low_bits_of(expected) == low_bits_of(printed) &&
         number_in(expected) != number_in(printed);
}

}  // namespace spar
