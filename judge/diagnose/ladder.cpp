#include "diagnose/ladder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace spar {
namespace {

using namespace std::chrono_literals;

constexpr std::uint64_t kSmallestSize = 8;
constexpr std::size_t kUsualRepeats = 3;
constexpr std::size_t kMostRepeats = 9;

/// Rungs count down from the recipe's size, and this many of them halve it.
constexpr int kHalving = 2;

}  // namespace

int Ladder::lowest() const {
  int rung = 0;
  while (size_at(rung + 1) >= kSmallestSize) ++rung;
  return rung;
}

std::uint64_t Ladder::size_at(int rung) const {
  const double share = std::exp2(-static_cast<double>(rung) / kHalving);
  return static_cast<std::uint64_t>(static_cast<double>(recipe_.size) * share);
}

const Fd& Ladder::input_at(int rung) {
  const std::lock_guard lock(mutex_);
  if (!inputs_.contains(rung)) {
    Recipe smaller = recipe_;
    smaller.size = size_at(rung);
    inputs_[rung] = workshop_.cache.workspace().new_file(generator_.generate(smaller, cancel_));
  }
  return inputs_[rung];
}

Outcome Ladder::run(const Program& program, int rung, Duration cpu) {
  workshop_.progress.working(fmt::format("timing {} at size {}", program.name(), size_at(rung)));
  const Fd output = workshop_.cache.workspace().new_file();
  Limits limits = problem_.budget.limits_for(program.language());
  limits.cpu = limits.wall = cpu;
  Outcome outcome = program.run({.input = &input_at(rung), .output = &output}, limits, cancel_);
  throw_if_cancelled(cancel_);
  return outcome;
}

std::optional<int> Climber::climb(Duration limit) {
  const Duration patience = std::min(budget_ / 4, limit);
  int rung = ladder_.lowest();
  if (!time(rung, patience)) return rung;
  const Duration start_up = timings_[rung].least();
  const Duration negligible = std::max<Duration>(2ms, start_up / 4);
  for (Duration work{}; rung > 0;) {
    const Duration earlier = std::max(work, negligible);
    // The work is taken to be quadratic, so that it doubles with each rung.
    const auto forecast = [&](int stride) { return start_up + work * (1 << stride); };
    int stride = kHalving * (work >= negligible ? 1 : ladder_.size_at(rung) < 128 ? 3 : 2);
    while (stride > 0 && forecast(stride) > time_left() * 4 / 5) --stride;
    if (stride == 0) break;

    rung = std::max(rung - stride, 0);
    if (!time(rung, std::min(std::max(patience, 2 * forecast(stride)), time_left()))) {
      return work < 4 * negligible ? std::optional(rung) : std::nullopt;
    }
    work = timings_[rung].least() - start_up;
    const double ratio = std::clamp(in_seconds(work) / in_seconds(earlier), 2.0, 8.0);
    const double at_top = in_seconds(work) * std::pow(ratio, rung / kHalving);
    if (work > std::max<Duration>(150ms, 10 * start_up) && at_top > in_seconds(limit)) break;
  }
  return std::nullopt;
}

void Climber::settle() {
  const int top = timings_.empty() ? 0 : timings_.rbegin()->first;
  if (top + 3 * kHalving > ladder_.lowest()) return;
  std::vector<int> rungs{ladder_.lowest()};
  for (int rung = top + 2 * kHalving; rung >= top; --rung) {
    if (timings_.contains(rung)) rungs.push_back(rung);
  }
  if (rungs.size() < 3) rungs = {ladder_.lowest(), top + 2 * kHalving, top + kHalving, top};

  for (std::size_t round = 1; round <= kMostRepeats; ++round) {
    for (const int rung : rungs) {
      const auto known = timings_.find(rung);
      const bool is_due = known == timings_.end() || (known->second.times.size() < round &&
                                                      known->second.least() < time_left());
      if (is_due && !time(rung, budget_)) return;
    }
    const bool is_cheap = clock_.elapsed() < std::min<Duration>(500ms, budget_);
    if (round >= kUsualRepeats && !is_cheap && fit()) return;
  }
}

std::vector<Timing> Climber::timings() const {
  std::vector<Timing> ascending;
  for (const auto& [rung, timing] : timings_) ascending.push_back(timing);
  return ascending;
}

bool Climber::time(int rung, Duration most) {
  const Outcome run = ladder_.run(program_, rung, std::max<Duration>(most, 1ms));
  if (!run.succeeded()) return false;
  timings_.try_emplace(rung, Timing{ladder_.size_at(rung), {}})
      .first->second.times.push_back(run.cpu);
  if (run.cpu > slowest_.cpu) slowest_ = run;
  return true;
}

}  // namespace spar
