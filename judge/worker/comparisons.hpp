#pragma once

#include "study/benchmark.hpp"

namespace spar::online {

/// Unwinds a comparison that has been asked to let other jobs go first.
struct GaveWay : std::exception {};

/// Times users' sources beside the references. That can take minutes, so it can be interrupted. It
/// keeps what it has measured for the latest, and goes on from there.
class Comparisons {
 public:
  explicit Comparisons(const JudgeContext& context) : context_(context) {}

  /// The document of `spar compare --json`. `key` names the run and the problem's version. Throws
  /// GaveWay soon after `give_way` asks for it.
  std::string compare(const std::string& key, const Source& source, const Problem& problem,
                      const std::stop_token& give_way);

 private:
  const JudgeContext& context_;
  std::string key_;
  Benchmark benchmark_;
};

}  // namespace spar::online
