#include "support/error.hpp"

#include <atomic>
#include <system_error>

namespace spar {
namespace {

std::atomic<int> noted_disk_error = 0;

}  // namespace

DiskError::DiskError(const std::string& message, int code) : JudgeError(message) { note(code); }

void DiskError::note(int code) { noted_disk_error = code; }

int DiskError::take_noted() { return noted_disk_error.exchange(0); }

std::string errno_text(int code) { return std::generic_category().message(code); }

void fail_to(const std::string& action, int code) {
  const std::string message = "cannot " + action + ": " + errno_text(code);
  if (code == ENOSPC || code == EDQUOT) throw DiskError(message, code);
  throw JudgeError(message);
}

}  // namespace spar
