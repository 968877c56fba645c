#pragma once

#include "diagnose/warm/generator.hpp"
#include "grading/case_runner.hpp"

namespace spar {

/// A case on which the solution did not pass.
struct Failure {
  OpenCase files;
  CaseRun run;

  Verdict verdict() const { return run.result.verdict; }
};

/// Whether programs may run warm. What is shown to the user has always been confirmed cold.
enum class RunMode { kWarm, kFresh };

/// A solution and the problem's programs, set up to try it on any input. Any thread may call it. A
/// JudgeError names the program at fault, and a cancelled call throws OutOfTime.
class SolutionTester {
 public:
  /// `program` is the solution, built.
  SolutionTester(const Problem& problem, const JudgeContext& context, const Source& source,
                 std::unique_ptr<Program> program);

  const Problem& problem;
  const JudgeContext& context;
  const Source& source;
  /// The problem's, for the solution's language.
  const Limits limits;

  const Program& solution() const { return solution_.program(); }
  /// These are null where the problem has none.
  const Program* reference() const { return reference_ ? &reference_->program() : nullptr; }
  const Generator* generator() const { return generator_ ? &*generator_ : nullptr; }
  bool has_validator() const { return !validators_.empty(); }

  /// Runner::warm_up for the solution and the reference.
  void warm_up();

  /// Why the validator refuses an input. Nothing if it is valid, or if there is no validator.
  std::optional<std::string> objection_to(const std::string& input, RunMode mode,
                                          const std::stop_token& cancel) const;

  /// Judges the solution against the reference, with `cpu` in place of its time limit.
  std::optional<Failure> failure_on(const std::string& input, Duration cpu, RunMode mode,
                                    const std::stop_token& cancel) const;

  /// Whether a cold run of the reference gives the answer that the failure was judged by.
  bool has_exact_answer(const std::string& input, const Failure& failure) const;

  /// Judges it on a case that has its answer.
  CaseRun run_case(const OpenCase& files, Duration cpu, const std::stop_token& cancel) const;

 private:
  std::string answer_to(const std::string& input, RunMode mode,
                        const std::stop_token& cancel) const;
  bool passes_warm(const std::string& input, const std::string& answer, Duration cpu,
                   const std::stop_token& cancel) const;
  OpenCase case_of(const std::string& input, const std::string& answer) const;

  Runner solution_;
  Checker checker_;
  std::unique_ptr<Runner> reference_;
  std::vector<std::unique_ptr<Runner>> validators_;
  std::optional<Generator> generator_;
};

}  // namespace spar
