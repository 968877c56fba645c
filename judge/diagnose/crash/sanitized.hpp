#pragma once

#include "diagnose/lines/finding.hpp"
#include "diagnose/probe/variant.hpp"

namespace spar {

/// A source rebuilt with checks for undefined behaviour. It compiles in the background.
class Sanitized {
 public:
  /// The compiler may use about `time`. The source must outlive it.
  Sanitized(const Source& source, const JudgeContext& context, Duration time);

  void wait() const { variant_.build(); }

  /// Why there is no such build, as a sentence. Nothing if there is one.
  std::optional<std::string> obstacle() const;

  /// The faults of a run, in their order. `usual` are the limits of the plain build.
  Findings faults_on(const Fd& input, const Limits& usual, Duration cpu) const;

 private:
  const Source& source_;
  const Workspace& workspace_;
  Variant variant_;
};

}  // namespace spar
