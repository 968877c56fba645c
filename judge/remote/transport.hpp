#pragma once

#include "support/error.hpp"

namespace spar::remote {

/// No answer came, or the judge asked for another try.
class Unreachable : public JudgeError {
 public:
  using JudgeError::JudgeError;
};

struct Reply {
  long status = 0;
  std::string body{};
};

/// A POST of `json`, or a GET if that is empty. It follows no redirect, which could take the token
/// elsewhere.
Reply fetch(const std::string& url, const std::string& token, const std::string& json);

}  // namespace spar::remote
