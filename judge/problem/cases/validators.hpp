#pragma once

#include "problem/cases/case_set.hpp"

namespace spar {

/// What one of a problem's input validators is given for a case.
Strings validator_arguments(const fs::path& validator, const CaseRules& rules,
                            const Problem& problem);

/// Whether a validator's run says that the input is valid: by 42, or outside a package also by 0.
bool says_valid(const Ending& run, const Problem& problem);

/// A problem's input validators, built.
class Validators {
 public:
  Validators(const Problem& problem, const JudgeContext& context);

  /// Why one of them refuses an input. Nothing if it is valid. JudgeError if one crashes.
  std::optional<std::string> objection_to(const Fd& input, const CaseRules& rules) const;

  /// The same, but a crash is a refusal too. Many validators are a list of assertions.
  std::optional<std::string> refusal_of(const Fd& input, const CaseRules& rules) const;

 private:
  const Problem& problem_;
  const Workspace& workspace_;
  std::vector<std::unique_ptr<Program>> programs_;
};

}  // namespace spar
