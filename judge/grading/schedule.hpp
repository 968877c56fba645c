#pragma once

#include <functional>
#include <stop_token>

#include "grading/report.hpp"

namespace spar {

/// Judges cases side by side, with the results that judging them one by one would give. They are
/// announced in order, and a failure that the others may have caused is run again alone.
struct Schedule {
  std::size_t count;
  std::size_t jobs;
  /// Whether to go on past a failure. A judge error always ends it.
  bool keep_going;
  /// Called from several threads. What it returns after a cancellation is dropped.
  std::function<CaseResult(std::size_t index, const std::stop_token& cancel)> judge;
  /// Called by one thread at a time.
  std::function<void(CaseResult)> announce;

  void run() const;
};

}  // namespace spar
