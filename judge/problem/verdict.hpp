#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace spar {

enum class Verdict {
  kAccepted,
  kWrongAnswer,
  kTimeLimit,
  kMemoryLimit,
  kOutputLimit,
  kRuntimeError,
  kCompileError,
  kJudgeError,
};

/// "AC", "WA", "TLE" and so on.
std::string code_of(Verdict verdict);

/// "Accepted", "Wrong answer" and so on.
std::string title_of(Verdict verdict);

std::optional<Verdict> verdict_with_code(std::string_view code);

}  // namespace spar
