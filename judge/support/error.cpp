#include "support/error.hpp"

#include <system_error>

namespace spar {

std::string errno_text(int code) { return std::generic_category().message(code); }

void fail_to(const std::string& action, int code) {
  throw JudgeError("cannot " + action + ": " + errno_text(code));
}

}  // namespace spar
