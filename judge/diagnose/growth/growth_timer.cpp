#include "diagnose/growth/growth_timer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace spar {
namespace {

using namespace std::chrono_literals;

constexpr std::uint64_t kSmallestSize = 8;
constexpr std::size_t kUsualRepeats = 3;
constexpr std::size_t kMostRepeats = 9;

/// Steps count down from the full size, and this many of them halve it.
constexpr int kHalving = 2;

}  // namespace

SizedInputs::Maker SizedInputs::family_of(const Generator& generator, const CaseSpec& spec) {
  return [&generator, spec](std::uint64_t size, const std::stop_token& cancel) {
    CaseSpec sized = spec;
    sized.size = size;
    return generator.generate(sized, cancel);
  };
}

int SizedInputs::lowest() const {
  int step = 0;
  while (size_at(step + 1) >= kSmallestSize) ++step;
  return step;
}

std::uint64_t SizedInputs::size_at(int step) const {
  const double share = std::exp2(-static_cast<double>(step) / kHalving);
  return static_cast<std::uint64_t>(static_cast<double>(full_size_) * share);
}

const Fd& SizedInputs::input_at(int step) {
  const std::lock_guard lock(mutex_);
  if (!inputs_.contains(step))
    inputs_[step] = context_.cache.workspace().new_file(make_(size_at(step), cancel_));
  return inputs_[step];
}

Outcome SizedInputs::run(const Program& program, int step, Duration cpu) {
  context_.progress.working(fmt::format("timing {} at size {}", program.name(), size_at(step)));
  const Fd output = context_.cache.workspace().new_file();
  Limits limits = problem_.budget.limits_for(program.language());
  limits.cpu = limits.wall = cpu;
  Outcome outcome = program.run({.input = &input_at(step), .output = &output}, limits, cancel_);
  throw_if_cancelled(cancel_);
  return outcome;
}

std::optional<int> GrowthTimer::time_rising_sizes(Duration limit) {
  const Duration patience = std::min(budget_ / 4, limit);
  int step = inputs_.lowest();
  if (!time(step, patience)) return step;
  const Duration start_up = timings_[step].least();
  const Duration negligible = std::max<Duration>(2ms, start_up / 4);
  for (Duration work{}; step > 0;) {
    const Duration earlier = std::max(work, negligible);
    // The work is taken to be quadratic, so that it doubles with each step.
    const auto forecast = [&](int stride) { return start_up + work * (1 << stride); };
    int stride = kHalving * (work >= negligible ? 1 : inputs_.size_at(step) < 128 ? 3 : 2);
    while (stride > 0 && forecast(stride) > time_left() * 4 / 5) --stride;
    if (stride == 0) break;

    step = std::max(step - stride, 0);
    if (!time(step, std::min(std::max(patience, 2 * forecast(stride)), time_left()))) {
      return work < 4 * negligible ? std::optional(step) : std::nullopt;
    }
    work = timings_[step].least() - start_up;
    const double ratio = std::clamp(in_seconds(work) / in_seconds(earlier), 2.0, 8.0);
    const double at_top = in_seconds(work) * std::pow(ratio, step / kHalving);
    if (work > std::max<Duration>(150ms, 10 * start_up) && at_top > in_seconds(limit)) break;
  }
  return std::nullopt;
}

void GrowthTimer::settle() {
  const int top = timings_.empty() ? 0 : timings_.rbegin()->first;
  if (top + 3 * kHalving > inputs_.lowest()) return;
  std::vector<int> steps{inputs_.lowest()};
  for (int step = top + 2 * kHalving; step >= top; --step) {
    if (timings_.contains(step)) steps.push_back(step);
  }
  if (steps.size() < 3) steps = {inputs_.lowest(), top + 2 * kHalving, top + kHalving, top};

  for (std::size_t round = 1; round <= kMostRepeats; ++round) {
    for (const int step : steps) {
      const auto known = timings_.find(step);
      const bool is_due = known == timings_.end() || (known->second.times.size() < round &&
                                                      known->second.least() < time_left());
      if (is_due && !time(step, budget_)) return;
    }
    const bool is_cheap = clock_.elapsed() < std::min<Duration>(500ms, budget_);
    if (round >= kUsualRepeats && !is_cheap && fit()) return;
  }
}

std::vector<Timing> GrowthTimer::timings() const {
  std::vector<Timing> ascending;
  for (const auto& [step, timing] : timings_) ascending.push_back(timing);
  return ascending;
}

bool GrowthTimer::time(int step, Duration most) {
  const Outcome run = inputs_.run(program_, step, std::max<Duration>(most, 1ms));
  if (!run.succeeded()) return false;
  timings_.try_emplace(step, Timing{inputs_.size_at(step), {}})
      .first->second.times.push_back(run.cpu);
  if (run.cpu > slowest_.cpu) slowest_ = run;
  return true;
}

}  // namespace spar
