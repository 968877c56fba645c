#include "diagnose/shrink/smallest_failure.hpp"

#include <fmt/format.h>

#include "diagnose/crash/crash_report.hpp"
#include "shape/shrink/shrinker.hpp"

namespace spar {
namespace {

using namespace std::chrono_literals;

Duration patience_for(const SolutionTester& tester, const Failure& original) {
  // An interpreter or a virtual machine has to start.
  const Duration least = tester.source.language->time_factor > 1 ? 300ms : 40ms;
  const bool ended = original.verdict() != Verdict::kTimeLimit;
  return ended ? least + 3 * original.run.outcome.cpu : least;
}

}  // namespace

bool fail_alike(const CaseRun& one, const CaseRun& other, const Source& source) {
  if (one.result.verdict != other.result.verdict) return false;
  if (one.result.verdict != Verdict::kRuntimeError) return true;
  const auto exception_of = [&](const CaseRun& run) {
    return read_traceback(run.outcome.errors, source).value_or(Finding{}).name;
  };
  return one.outcome.signal == other.outcome.signal &&
         one.outcome.exit_code == other.outcome.exit_code &&
         exception_of(one) == exception_of(other);
}

SmallestFailure::SmallestFailure(const SolutionTester& tester, const Failure& original,
                                 std::stop_token cancel,
                                 std::function<bool(const std::string&)> is_secret)
    : tester_(tester),
      original_(original),
      cancel_(std::move(cancel)),
      is_secret_(std::move(is_secret)),
      patience_(patience_for(tester, original)),
      best_(read_all(original.files.input)),
      trail_{best_} {}

bool SmallestFailure::fails(const std::string& input) {
  const std::size_t hash = std::hash<std::string>()(input);
  const bool is_blank = !tester_.has_validator() && trim(input).empty();
  if (is_blank || input.size() >= too_large_ || passed_.contains(hash) ||
      (avoids_secrets_ && is_secret_(input)) ||
      tester_.objection_to(input, RunMode::kWarm, cancel_)) {
    return false;
  }
  std::optional<Failure> failure;
  try {
    failure = tester_.failure_on(input, {patience_, RunMode::kWarm, cancel_, true});
    remember(input);
  } catch (const ReferenceFailed& error) {
    if (error.was_too_slow) too_large_ = input.size();
  } catch (const JudgeError&) {
    // The checker or the interactor cannot take it.
  }
  if (!failure || !is_alike(failure->run) || (is_trusted_ && !is_trusted_(*failure, input))) {
    passed_.insert(hash);
    return false;
  }
  if ((!best_to_show_ || input.size() <= best_to_show_->size()) && !is_secret_(input))
    best_to_show_ = input;
  if (shape::weight_of(input) > shape::weight_of(best_)) return true;
  if (best_.size() <= trail_.back().size() / 4 * 3) trail_.push_back(best_);
  best_ = input;
  tester_.context.progress.working(
      fmt::format("shrinking: {} so far", count_of(best_.size(), "byte")));
  return true;
}

void SmallestFailure::remember(const std::string& input) {
  constexpr std::size_t kMostKept = 40;
  if (input.size() > kibibytes(1).count) return;
  tried_.push_back(input);
  if (tried_.size() > kMostKept) tried_.pop_front();
}

bool SmallestFailure::avoid_secrets() {
  avoids_secrets_ = best_to_show_.has_value();
  if (best_to_show_) go_back_to(*best_to_show_);
  return avoids_secrets_;
}

void SmallestFailure::go_back_to(const std::string& input) {
  best_ = input;
  while (trail_.size() > 1 && trail_.back().size() < input.size()) trail_.pop_back();
}

std::optional<Failure> SmallestFailure::confirm() const {
  std::optional<Failure> failure = confirm(best_);
  if (original_.verdict() == Verdict::kTimeLimit)
    return failure;  // Each try takes the whole limit.
  for (auto earlier = trail_.rbegin(); !failure && earlier != trail_.rend(); ++earlier) {
    failure = confirm(*earlier);
  }
  return failure;
}

std::optional<Failure> SmallestFailure::confirm(const std::string& input) const {
  if (input == trail_.front() || tester_.objection_to(input, RunMode::kFresh, {}))
    return std::nullopt;
  std::optional<Failure> failure = tester_.failure_on(input, {tester_.limits.cpu, RunMode::kFresh});
  if (!failure || !is_alike(failure->run)) return std::nullopt;
  // A fault at the edge of an array may show on one run and not on the next.
  const bool repeats = failure->verdict() == Verdict::kTimeLimit ||
                       is_alike(tester_.run_case(failure->files, tester_.limits.cpu, {}));
  return repeats ? std::move(failure) : std::nullopt;
}

bool SmallestFailure::is_alike(const CaseRun& run) const {
  return fail_alike(run, original_.run, tester_.source);
}

}  // namespace spar
