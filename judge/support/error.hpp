#pragma once

#include <cerrno>
#include <stdexcept>
#include <string>

namespace spar {

/// Something that the user gave cannot be used. The message names the cause and the fix.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The judge, its host or the problem is broken. Never the fault of a submission.
class JudgeError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The system's words for an errno value.
std::string errno_text(int code = errno);

/// Throws a JudgeError that reads "cannot ACTION: REASON".
[[noreturn]] void fail_to(const std::string& action, int code = errno);

/// Passes on the result of a system call, or throws if it reports failure.
template <typename Result>
Result checked(Result result, const char* action) {
  if (result < 0) fail_to(action);
  return result;
}

}  // namespace spar
