#include "problem/label.hpp"

#include <fmt/format.h>
#include <fnmatch.h>

#include <algorithm>

#include "support/error.hpp"
#include "support/text.hpp"

namespace spar {
namespace {

/// The pattern with each choice made in every way.
Strings expand_braces(const std::string& pattern) {
  constexpr std::size_t kMostSteps = 2000;
  Strings plain;
  Strings waiting{pattern};
  for (std::size_t steps = 0; !waiting.empty();) {
    const std::string next = std::move(waiting.back());
    waiting.pop_back();
    const std::size_t close = next.find('}');
    const std::size_t open = close == std::string::npos ? close : next.rfind('{', close);
    if (open == std::string::npos) {
      plain.push_back(next);
      continue;
    }
    const std::string choices = next.substr(open + 1, close - open - 1) + ',';
    for (const std::string_view choice : split(choices, ',')) {
      if (++steps > kMostSteps) {
        throw InputError(fmt::format("the pattern {} has too many choices", pattern.substr(0, 80)));
      }
      waiting.push_back(
          fmt::format("{}{}{}", next.substr(0, open), choice, next.substr(close + 1)));
    }
  }
  return plain;
}

}  // namespace

bool Requirement::covers(const std::string& case_name) const {
  if (!listed.empty()) return listed.contains(case_name);
  return cases == "*" || matches_glob(cases, case_name);
}

bool matches_glob(const std::string& pattern, const std::string& path) {
  const Strings choices = expand_braces(pattern);
  return std::any_of(choices.begin(), choices.end(), [&](std::string choice) {
    if (choice.ends_with('/')) choice.pop_back();
    return fnmatch(choice.c_str(), path.c_str(), FNM_PATHNAME | FNM_LEADING_DIR) == 0;
  });
}

}  // namespace spar
