#pragma once

#include "grading/check/mismatch.hpp"
#include "problem/cases/case_set.hpp"

namespace spar {

/// What is decided about one run's output.
struct CheckResult {
  /// Nothing if it is right.
  std::optional<Mismatch> mismatch{};
  /// The texts of a Kattis validator's judgemessage.txt, score.txt and score_multiplier.txt.
  std::string message{};
  std::optional<std::string> score{};
  std::optional<std::string> multiplier{};
  /// For another pass: its input, and a file pack of what the validator has kept.
  Fd next_input{};
  Fd feedback{};
  /// What a testlib interactor wrote for the checker. Empty if it is not one that writes.
  Fd summary{};
};

/// One run of the solution on a case.
struct Pass {
  const OpenCase& files;
  /// Null for the first.
  const CheckResult* earlier = nullptr;

  const Fd& input() const { return earlier != nullptr ? earlier->next_input : files.input; }
};

/// How a checker or an interactor ended, and the files that it left.
struct JudgeOutput {
  Outcome run;
  Fd file_pack{};
  /// From 0 to 1, if it ended well and printed one, as CMS's checkers do.
  std::optional<double> score{};
};

/// A checker or an interactor, and the convention by which it is called and answers.
class JudgeProgram {
 public:
  JudgeProgram(const fs::path& path, const Problem& problem, const JudgeContext& context);

  const std::string& name() const { return program_->name(); }
  const Limits& limits() const { return limits_; }
  Convention convention() const { return convention_; }
  bool was_guessed() const { return was_guessed_; }

  /// The same program, called and understood in another way.
  JudgeProgram under(Convention convention) const;

  JudgeOutput check(const Pass& pass, const Fd& output) const;

  /// `streams` has the pipes to the solution. It may wait `patience` longer than its own limit.
  JudgeOutput interact(const Pass& pass, Command streams, Duration patience,
                       const std::stop_token& cancel) const;

  /// Whether it ended by rejecting the solution, and whether by giving any answer at all.
  bool rejects(const JudgeOutput& reply) const;
  bool answers(const JudgeOutput& reply) const;

  /// JudgeError unless it answers.
  CheckResult decide(const JudgeOutput& reply) const;

 private:
  JudgeOutput check_as_cms(const Pass& pass, const Fd& output) const;
  JudgeOutput call_as_kattis(const Pass& pass, Command command, const Limits& limits,
                             const std::stop_token& cancel) const;

  const char* role_;
  Limits limits_;
  const Workspace& workspace_;
  Convention convention_;
  bool was_guessed_;
  bool never_writes_summary_;
  std::shared_ptr<const Program> program_;
};

}  // namespace spar
