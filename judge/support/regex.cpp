#include "support/regex.hpp"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <fmt/format.h>
#include <pcre2.h>

#include "support/error.hpp"

namespace spar {

Regex::Regex(const char* expression) {
  const std::string bounded = fmt::format("(*LIMIT_MATCH=200000){}", expression);
  int error = 0;
  PCRE2_SIZE place = 0;
  pcre2_code* code = pcre2_compile(reinterpret_cast<PCRE2_SPTR>(bounded.data()), bounded.size(),
                                   PCRE2_DOTALL | PCRE2_DOLLAR_ENDONLY, &error, &place, nullptr);
  if (code == nullptr) throw InputError(fmt::format("{} is no regular expression", expression));
  compiled_.reset(code, pcre2_code_free);
}

std::optional<Regex::Groups> Regex::search(std::string_view text) const {
  const auto* code = static_cast<const pcre2_code*>(compiled_.get());
  const std::unique_ptr<pcre2_match_data, void (*)(pcre2_match_data*)> match(
      pcre2_match_data_create_from_pattern(code, nullptr), pcre2_match_data_free);
  const auto* subject = reinterpret_cast<PCRE2_SPTR>(text.empty() ? "" : text.data());
  if (pcre2_match(code, subject, text.size(), 0, 0, match.get(), nullptr) < 0) return std::nullopt;

  std::uint32_t count = 0;
  std::uint32_t width = 0;
  PCRE2_SPTR entry = nullptr;
  pcre2_pattern_info(code, PCRE2_INFO_NAMECOUNT, &count);
  pcre2_pattern_info(code, PCRE2_INFO_NAMEENTRYSIZE, &width);
  pcre2_pattern_info(code, PCRE2_INFO_NAMETABLE, static_cast<void*>(&entry));
  Groups groups;
  // An entry is the group's number in two bytes, and then its name.
  for (; count > 0; --count, entry += width) {
    const PCRE2_SIZE* span =
        pcre2_get_ovector_pointer(match.get()) + 2L * (entry[0] << 8 | entry[1]);
    if (span[0] != PCRE2_UNSET)
      groups[reinterpret_cast<const char*>(entry + 2)] = text.substr(span[0], span[1] - span[0]);
  }
  return groups;
}

}  // namespace spar
