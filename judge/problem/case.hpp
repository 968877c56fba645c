#pragma once

#include <map>
#include <optional>

#include "support/fs/fd.hpp"
#include "support/text.hpp"

namespace spar {

/// A number is right if it is within either of these of the answer.
struct Tolerance {
  double absolute;
  double relative;

  static Tolerance either(double error) { return {error, error}; }
};

/// How an output is matched with the answer, token by token.
struct Comparison {
  /// kExact takes CRLF for LF, and kBytes does not.
  enum class Spacing { kAny, kLines, kExact, kBytes };

  Spacing spacing = Spacing::kAny;
  bool ignores_case = false;
  std::optional<Tolerance> tolerance{};
  /// Whether "inf" is a number, and not just a word.
  bool knows_infinity = true;

  /// The one called tokens, lines, exact or nocase.
  static std::optional<Comparison> named(const std::string& name);
};

/// What a package may set case by case.
struct CaseRules {
  /// In place of the problem's.
  std::optional<Comparison> comparison{};
  /// For the solution, which also finds the content of the folder `files` in its own.
  Strings arguments{};
  fs::path files{};
  Strings checker_arguments{};
  /// By the validator's name. Those under "" are for all.
  std::map<std::string, Strings> validator_arguments{};
  std::string hint{};
};

/// A case whose files exist.
struct Case {
  std::string name;
  fs::path input;
  /// Empty if it has none.
  fs::path answer;
  /// Whether the files are used as they are, and not decoded.
  bool is_verbatim = false;
  CaseRules rules{};
};

}  // namespace spar
