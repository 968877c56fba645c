#pragma once

#include "grading/arbiter.hpp"

namespace spar {

/// What came of running a solution against an interactor.
struct Conversation {
  Outcome solution;
  Arbiter::Said interactor;
  /// Whether the interactor rejected what the solution said, and not just that it stopped. Then it
  /// does not matter how the solution ended.
  bool was_rejected_first = false;
  /// Whether the interactor failed only after the solution had, and perhaps because of it.
  bool is_interactor_excused = false;
  /// The last lines, marked > for the solution and < for the interactor.
  std::string exchange{};
};

/// `request` is the solution's, without its streams.
Conversation converse(const Program& solution, const Command& request, const Limits& limits,
                      const Arbiter& interactor, const Pass& pass, const std::stop_token& cancel);

}  // namespace spar
