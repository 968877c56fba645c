#pragma once

#include <memory>
#include <optional>

#include "grading/mismatch.hpp"
#include "problem/cases.hpp"

namespace spar {

/// Rules on outputs, by the problem's comparison or by its checker program.
class Checker {
 public:
  Checker(const Problem& problem, const Workshop& workshop);

  /// Nothing if the output is right. JudgeError if the checker program itself fails.
  std::optional<Mismatch> check(const OpenCase& files, const Fd& output) const;

 private:
  Comparison comparison_;
  std::unique_ptr<Program> program_;
};

}  // namespace spar
