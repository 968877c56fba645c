#pragma once

#include <future>

#include "toolchain/judge_context.hpp"

namespace spar {

/// A source rebuilt with checks for undefined behaviour. It compiles in the background.
class Sanitized {
 public:
  /// The compiler may use about `time`.
  Sanitized(Source source, const JudgeContext& context, Duration time);

  void wait() const { build_.wait(); }

  /// Why there is no such build, as a sentence. Nothing if there is one.
  std::optional<std::string> obstacle() const;

  /// What a run writes to stderr, which has the checks' report. `usual` are the limits of the plain
  /// build.
  std::string errors_on(const Fd& input, const Limits& usual, Duration cpu) const;

 private:
  const Workspace& workspace_;
  Language language_;
  std::shared_future<Build> build_;
};

}  // namespace spar
