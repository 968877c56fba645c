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

/// The disk is full, or files of spar's own have been deleted while they were in use. The same work
/// may succeed later.
class DiskError : public JudgeError {
 public:
  /// `code` is an errno value.
  DiskError(const std::string& message, int code);

  /// Errors become reports, and some work carries on without what has failed. So the process keeps
  /// the latest code, for one who must know whether a result can be trusted.
  static void note(int code);
  /// Zero if none has been noted since the last call.
  static int take_noted();
};

/// The system's words for an errno value.
std::string errno_text(int code = errno);

/// Throws a JudgeError that reads "cannot ACTION: REASON". It is a DiskError for a lack of room.
[[noreturn]] void fail_to(const std::string& action, int code = errno);

/// Passes on the result of a system call, or throws if it reports failure.
template <typename Result>
Result checked(Result result, const char* action) {
  if (result < 0) fail_to(action);
  return result;
}

}  // namespace spar
