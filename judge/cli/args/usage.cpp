#include "cli/args/usage.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <charconv>

#include "support/error.hpp"

namespace spar::cli {
namespace {

std::string flag_in(const std::string& name) { return name.substr(0, name.find(' ')); }

Usage::Option with_value_of(const std::string& name, CLI::Option* option) {
  return {option->type_name(contains(name, " ") ? name.substr(name.find(' ') + 1) : "")};
}

}  // namespace

using Option = Usage::Option;

Option Option::required(bool is_required) const { return {option->required(is_required)}; }
Option Option::excludes(Option other) const { return {option->excludes(other.option)}; }
Option Option::needs(Option other) const { return {option->needs(other.option)}; }
Option Option::may_lack_value() const { return {option->expected(0, 1)}; }
Option Option::hidden() const { return {option->group("")}; }
Option Option::one_of(const Strings& choices) const {
  return {option->check(CLI::IsMember(choices).description(""))};
}

Option Usage::add(const std::string& name, bool& flag, const std::string& help) {
  return {command_->add_flag(name, flag, help)};
}

Option Usage::add(const std::string& name, std::string& text, const std::string& help) {
  return with_value_of(name, command_->add_option(flag_in(name), text, help));
}

Option Usage::add(const std::string& name, std::optional<std::string>& text,
                  const std::string& help) {
  const auto read = [&text](const std::string& given) { text = given; };
  return with_value_of(name, command_->add_option_function<std::string>(flag_in(name), read, help));
}

Option Usage::add(const std::string& name, Strings& texts, const std::string& help) {
  return with_value_of(name, command_->add_option(flag_in(name), texts, help)
                                 ->allow_extra_args(!name.starts_with('-'))
                                 ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll));
}

// CLI11 would read 010 as eight, -1 as a huge number, and nan as within any range.
template <typename Number>
Option Usage::add(const std::string& name, std::optional<Number>& number,
                  std::pair<Number, Number> range, const std::string& help) {
  const auto read = [&number, flag = flag_in(name), range](const std::string& text) {
    const auto [end, error] =
        std::from_chars(text.data(), text.data() + text.size(), number.emplace());
    if (error == std::errc() && *end == '\0' && number >= range.first && number <= range.second)
      return;
    throw InputError(
        fmt::format("{} takes a {}number from {} to {}, not '{}'", split(flag, ',').back(),
                    std::is_integral_v<Number> ? "whole " : "", range.first, range.second, text));
  };
  return with_value_of(name, command_->add_option_function<std::string>(flag_in(name), read, help));
}

template Option Usage::add(const std::string&, std::optional<double>&, std::pair<double, double>,
                           const std::string&);
template Option Usage::add(const std::string&, std::optional<std::uint64_t>&,
                           std::pair<std::uint64_t, std::uint64_t>, const std::string&);

Option Usage::named(const std::string& name) const { return {command_->get_option(name)}; }

void Usage::footer(const std::string& text) { command_->footer(text); }

void Usage::after_parsing(const std::function<void(const Strings&)>& check) {
  checks_ = [earlier = checks_, check](const Strings& names) {
    earlier(names);
    check(names);
  };
  command_->parse_complete_callback([command = command_, checks = checks_] {
    Strings names;
    for (const CLI::Option* given : command->parse_order()) names.push_back(given->get_name());
    checks(names);
  });
}

}  // namespace spar::cli
