#pragma once

#include "diagnose/explanation.hpp"
#include "grading/report.hpp"

namespace spar::cli {

/// Lines of the form FILE:LINE:COLUMN: MESSAGE, for an editor.
class ErrorList {
 public:
  /// `file` is the source's path, as the command line gave it.
  ErrorList(const Source& source, fs::path file) : source_(source), file_(std::move(file)) {}

  /// The likeliest cause comes first, since an editor jumps there.
  std::string of(const Report& report, const std::optional<Explanation>& explanation) const;

 private:
  std::string entry(const Diagnostic& one) const;
  std::string entry(const Finding& found) const;
  std::string error(const std::string& message) const;

  const Source& source_;
  fs::path file_;
};

}  // namespace spar::cli
