#pragma once

#include <future>

#include "diagnose/explanation.hpp"

namespace spar {

/// The solution rebuilt with checks for undefined behaviour. It compiles in the background.
class Sanitized {
 public:
  /// The compiler, and each run, may use about `time`.
  Sanitized(const Rig& rig, Duration time);

  /// Why there is no such build, as a sentence. Nothing if there is one.
  std::optional<std::string> obstacle() const;

  /// The first fault that the checks find in a run on the failure's input.
  std::optional<Crash> examine(const Failure& failure) const;

 private:
  const Rig& rig_;
  Duration time_;
  Language language_;
  std::shared_future<Build> build_;
};

}  // namespace spar
