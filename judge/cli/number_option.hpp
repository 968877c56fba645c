#pragma once

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <charconv>
#include <limits>
#include <optional>

#include "support/error.hpp"
#include "support/text.hpp"

namespace spar::cli {

constexpr std::uint64_t kAnyNumber = std::numeric_limits<std::uint64_t>::max();

/// CLI11 would read 010 as eight, -1 as a huge number, and nan as within any range.
template <typename Number>
CLI::Option* add_number(CLI::App& command, const std::string& flag, std::optional<Number>& value,
                        std::pair<Number, Number> range, const std::string& help) {
  const auto read = [&value, flag, range](const std::string& text) {
    Number number{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    const bool is_number = error == std::errc() && end == text.data() + text.size();
    if (!is_number || !(number >= range.first && number <= range.second)) {
      throw InputError(
          fmt::format("{} takes a {}number from {} to {}, not '{}'", split(flag, ',').back(),
                      std::is_integral_v<Number> ? "whole " : "", range.first, range.second, text));
    }
    value = number;
  };
  return command.add_option_function<std::string>(flag, read, help)->type_name("N");
}

}  // namespace spar::cli
