#include "problem/statement.hpp"

#include <array>

#include "support/decode.hpp"

namespace spar {
namespace {

/// 10⁶ for 1000000, and 2·10⁵ for 200000: nobody should have to count zeros.
std::string readable(const std::string& value) {
  constexpr std::size_t kFewestZeros = 4;
  constexpr std::array kRaised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  if (value.size() <= kFewestZeros || !is_digit(value[0]) ||
      value.find_first_not_of('0', 1) != std::string::npos) {
    return value;
  }
  std::string text = value[0] == '1' ? "10" : value.substr(0, 1) + "·10";
  for (const char digit : std::to_string(value.size() - 1)) {
    text += kRaised.at(static_cast<std::size_t>(digit - '0'));
  }
  return text;
}

}  // namespace

std::string read_statement(const Problem& problem) {
  if (problem.statement.empty()) return "";
  const auto constraint = [&](const std::string& name) -> std::optional<std::string> {
    for (const auto& [key, value] : problem.constraints) {
      if (key == name) return readable(value);
    }
    return std::nullopt;
  };
  return fill_placeholders(problem.with_constants(read_text(problem.statement, mebibytes(1))), "{{",
                           "}}", constraint);
}

}  // namespace spar
