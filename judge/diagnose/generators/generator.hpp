#pragma once

#include <atomic>
#include <deque>
#include <functional>

#include "problem/problem.hpp"
#include "toolchain/warm/runner.hpp"

namespace spar {

/// How much of a generator's randomness could be recorded and replayed.
enum class Capture { kAll, kPart, kNone };

/// A problem's generator. When it fails, a JudgeError names it.
class Generator {
 public:
  Generator(const Problem& problem, const JudgeContext& context);

  const std::string& name() const { return runner_->program().name(); }

  /// Whether it is one that takes only a seed. Such a one may also ignore the seed, and may write
  /// its input to a file.
  bool is_contestants() const { return problem_.inputs.generator_takes_seed; }

  /// Runner::warm_up_if_repeatable, for a contestant's.
  void warm_up(const std::stop_token& cancel);

  struct Input {
    std::string text;
    /// Where it was written. Empty if it was printed.
    std::string file{};
  };

  /// `spec` must have no text of its own.
  Input run(const CaseSpec& spec, const std::stop_token& cancel) const;

  std::string generate(const CaseSpec& spec, const std::stop_token& cancel = {}) const;

  /// What it plainly prints for each, in one batch. Any other gets an empty text, and needs `run`.
  Strings generate_batch(std::span<const CaseSpec> specs, const std::stop_token& cancel) const;

  /// Offers `fails` ever smaller texts that the generator can print, starting from the `text` that
  /// it printed for `spec`.
  Capture shrink(const CaseSpec& spec, const std::string& text,
                 const std::function<bool(const std::string&)>& fails,
                 const std::stop_token& cancel) const;

  /// Every input that a spec can give, shortest first.
  class Walk {
   public:
    Walk(const Generator& generator, const CaseSpec& spec);

    /// Nothing at the end, which comes at once if the generator is not Python.
    std::optional<std::string> next(const std::stop_token& cancel = {});

   private:
    std::unique_ptr<WarmProcess> process_;
    Strings request_;
    std::deque<std::string> ready_;
  };

 private:
  /// `seed_line` gets the text that the call points to.
  Call call_for(const CaseSpec& spec, std::string& seed_line) const;
  Input input_in(Reply reply) const;
  /// Null unless it is in Python, whose draws can be replayed.
  std::unique_ptr<WarmProcess> borrow_interpreter() const;

  const Problem& problem_;
  Progress& progress_;
  std::optional<SeededHost> host_;
  std::unique_ptr<Runner> runner_;
  mutable std::atomic_flag has_named_file_;
};

/// One of the problem's own programs, ready to be run many times.
std::unique_ptr<Runner> helper_runner(const Source& source, const Problem& problem,
                                      const JudgeContext& context,
                                      const SeededHost* host = nullptr);

}  // namespace spar
