#include "support/regex.hpp"

#include <stdexcept>
#include <string>

namespace spar {

Regex::Regex(const char* expression) {
  auto compiled = std::make_unique<regex_t>();
  if (regcomp(compiled.get(), expression, REG_EXTENDED | REG_NOSUB) != 0)
    throw std::logic_error(std::string("not a regular expression: ") + expression);
  compiled_.reset(compiled.release(), [](regex_t* unused) {
    regfree(unused);
    delete unused;
  });
}

bool Regex::is_in(std::string_view text) const {
  return regexec(compiled_.get(), std::string(text).c_str(), 0, nullptr, 0) == 0;
}

}  // namespace spar
