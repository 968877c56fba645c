#include "diagnose/shrinker.hpp"

#include <fmt/format.h>

#include "diagnose/crash.hpp"

namespace spar {
namespace {

using namespace std::chrono_literals;

Duration patience_for(const Rig& rig, const Failure& original) {
  // An interpreter or a virtual machine has to start.
  const Duration least = rig.source.language->time_factor > 1 ? 300ms : 40ms;
  const bool ended = original.verdict() != Verdict::kTimeLimit;
  return ended ? least + 3 * original.attempt.run.cpu : least;
}

}  // namespace

bool fail_alike(const Attempt& one, const Attempt& other, const Source& source) {
  if (one.result.verdict != other.result.verdict) return false;
  if (one.result.verdict != Verdict::kRuntimeError) return true;
  const auto exception_of = [&](const Attempt& attempt) {
    return read_traceback(attempt.run.errors, source).value_or(Crash{}).kind;
  };
  return one.run.signal == other.run.signal && one.run.exit_code == other.run.exit_code &&
         exception_of(one) == exception_of(other);
}

Shrinker::Shrinker(const Rig& rig, const Failure& original, std::stop_token cancel)
    : rig_(rig),
      original_(original),
      cancel_(std::move(cancel)),
      patience_(patience_for(rig, original)),
      best_(read_all(original.files.input)),
      trail_{best_} {}

Probe Shrinker::offer(const std::string& input) {
  const bool is_blank = !rig_.has_validator() && trim(input).empty();
  if (is_blank || rig_.objection_to(input, Care::kQuick, cancel_)) return Probe::kInvalid;
  const std::size_t hash = std::hash<std::string>()(input);
  if (passed_.contains(hash)) return Probe::kPasses;

  std::optional<Failure> failure;
  try {
    failure = rig_.failure_on(input, patience_, Care::kQuick, cancel_);
  } catch (const JudgeError&) {
    return Probe::kInvalid;  // The reference or the checker cannot take it.
  }
  if (!failure || !is_alike(failure->attempt)) {
    passed_.insert(hash);
    return Probe::kPasses;
  }
  if (input.size() > best_.size()) return Probe::kFails;
  if (best_.size() <= trail_.back().size() / 4 * 3) trail_.push_back(best_);
  best_ = input;
  rig_.workshop.progress.working(
      fmt::format("shrinking: {} so far", count_of(best_.size(), "byte")));
  return Probe::kFails;
}

std::optional<Failure> Shrinker::confirm() const {
  std::optional<Failure> failure = confirm(best_);
  if (original_.verdict() == Verdict::kTimeLimit)
    return failure;  // Each try takes the whole limit.
  for (auto earlier = trail_.rbegin(); !failure && earlier != trail_.rend(); ++earlier) {
    failure = confirm(*earlier);
  }
  return failure;
}

std::optional<Failure> Shrinker::confirm(const std::string& input) const {
  if (input == trail_.front() || rig_.objection_to(input, Care::kExact, {})) return std::nullopt;
  std::optional<Failure> failure = rig_.failure_on(input, rig_.limits.cpu, Care::kExact, {});
  if (!failure || !is_alike(failure->attempt)) return std::nullopt;
  // A fault at the edge of an array may show on one run and not on the next.
  const bool repeats = failure->verdict() == Verdict::kTimeLimit ||
                       is_alike(rig_.attempt(failure->files, rig_.limits.cpu, {}));
  return repeats ? std::move(failure) : std::nullopt;
}

bool Shrinker::is_alike(const Attempt& attempt) const {
  return fail_alike(attempt, original_.attempt, rig_.source);
}

}  // namespace spar
