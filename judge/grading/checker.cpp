#include "grading/checker.hpp"

#include <fmt/core.h>

#include "grading/compare.hpp"
#include "sandbox/describe.hpp"

namespace spar {
namespace {

constexpr Limits kCheckerLimits{std::chrono::seconds(10), std::chrono::seconds(12),
                                kHelperLimits.memory, kHelperLimits.output};

/// testlib's exit codes for a wrong answer and for an output in the wrong form.
constexpr int kWrongAnswer = 1;
constexpr int kWrongForm = 2;

}  // namespace

Checker::Checker(const Problem& problem, const Workshop& workshop)
    : comparison_(problem.comparison) {
  if (problem.checker.empty()) return;
  program_ = workshop.build_helper(problem.read_program(problem.checker, workshop.languages));
}

std::optional<Mismatch> Checker::check(const OpenCase& files, const Fd& output) const {
  if (!program_) return compare(files.answer, output, comparison_);

  const Outcome run =
      program_->run({.arguments = {attachment_path(0), attachment_path(1), attachment_path(2)},
                     .attachments = {&files.input, &output, &files.answer}},
                    kCheckerLimits);
  if (run.succeeded()) return std::nullopt;
  if (program_->crashed(run) || (run.exit_code != kWrongAnswer && run.exit_code != kWrongForm)) {
    throw JudgeError(fmt::format("the checker {} {}", program_->name(),
                                 describe_with_errors(run, kCheckerLimits)));
  }
  const std::string reason = end_of_errors(run);
  return Mismatch{reason.empty() ? "the checker rejects the output, and gives no reason" : reason};
}

}  // namespace spar
