#pragma once

#include "grading/mismatch.hpp"
#include "problem/cases.hpp"

namespace spar {

/// What is decided about one run's output.
struct Ruling {
  /// Nothing if it is right.
  std::optional<Mismatch> mismatch{};
  /// The texts of a Kattis validator's judgemessage.txt, score.txt and score_multiplier.txt.
  std::string message{};
  std::optional<std::string> score{};
  std::optional<std::string> multiplier{};
  /// For another pass: its input, and a parcel of what the validator has kept.
  Fd next_input{};
  Fd feedback{};
  /// What a testlib interactor wrote for the checker. Empty if it is not one that writes.
  Fd summary{};
};

/// One run of the solution on a case.
struct Pass {
  const OpenCase& files;
  /// Null for the first.
  const Ruling* earlier = nullptr;

  const Fd& input() const { return earlier != nullptr ? earlier->next_input : files.input; }
};

/// A checker or an interactor, and the convention by which it is called and answers.
class Arbiter {
 public:
  Arbiter(const fs::path& path, const Problem& problem, const Workshop& workshop);

  const std::string& name() const { return program_->name(); }
  const Limits& limits() const { return limits_; }
  Convention convention() const { return convention_; }
  bool was_guessed() const { return was_guessed_; }

  /// The same program, called and understood in another way.
  Arbiter under(Convention convention) const;

  /// How it ended, and the files that it left.
  struct Said {
    Outcome run;
    Fd parcel{};
    /// From 0 to 1, if it ended well and printed one, as CMS's checkers do.
    std::optional<double> score{};
  };

  Said check(const Pass& pass, const Fd& output) const;

  /// `streams` has the pipes to the solution. It may wait `patience` longer than its own limit.
  Said converse(const Pass& pass, Command streams, Duration patience,
                const std::stop_token& cancel) const;

  /// Whether it ended by rejecting the solution, and whether by giving any answer at all.
  bool rejects(const Said& said) const;
  bool answers(const Said& said) const;

  /// JudgeError unless it answers.
  Ruling ruling(const Said& said) const;

 private:
  Said check_as_cms(const Pass& pass, const Fd& output) const;
  Said call_as_kattis(const Pass& pass, Command command, const Limits& limits,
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
