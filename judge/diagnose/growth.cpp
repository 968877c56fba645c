#include "diagnose/growth.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "diagnose/deadline.hpp"
#include "diagnose/fit.hpp"

namespace spar {
namespace {

using namespace std::chrono_literals;

constexpr std::uint64_t kSmallestSize = 8;
constexpr std::size_t kUsualRepeats = 3;
constexpr std::size_t kMostRepeats = 9;

/// Rungs count down from the recipe's size, and this many of them halve it.
constexpr int kHalving = 2;

/// The family's inputs, by rung.
class Ladder {
 public:
  Ladder(const Rig& rig, Recipe recipe, std::stop_token cancel)
      : rig_(rig), recipe_(std::move(recipe)), cancel_(std::move(cancel)) {}

  int lowest() const {
    int rung = 0;
    while (size_at(rung + 1) >= kSmallestSize) ++rung;
    return rung;
  }

  std::uint64_t size_at(int rung) const {
    const double share = std::exp2(-static_cast<double>(rung) / kHalving);
    return static_cast<std::uint64_t>(static_cast<double>(recipe_.size) * share);
  }

  const Fd& input_at(int rung) {
    if (!inputs_.contains(rung)) {
      Recipe smaller = recipe_;
      smaller.size = size_at(rung);
      inputs_[rung] =
          rig_.workshop.cache.workspace().new_file(rig_.generator()->generate(smaller, cancel_));
    }
    return inputs_[rung];
  }

  Outcome run(const Program& program, int rung, Duration cpu) {
    rig_.workshop.progress.working(
        fmt::format("timing {} at size {}", program.name(), size_at(rung)));
    const Fd output = rig_.workshop.cache.workspace().new_file();
    Limits limits = rig_.problem.budget.limits_for(program.language());
    limits.cpu = limits.wall = cpu;
    Outcome outcome = program.run({.input = &input_at(rung), .output = &output}, limits, cancel_);
    throw_if_cancelled(cancel_);
    return outcome;
  }

 private:
  const Rig& rig_;
  Recipe recipe_;
  std::stop_token cancel_;
  std::map<int, Fd> inputs_;
};

/// One program's timings on a ladder.
class Climber {
 public:
  Climber(Ladder& ladder, const Program& program, Duration budget)
      : ladder_(ladder), program_(program), budget_(budget) {}

  /// Goes up until the work stands well clear of start-up and will not fit in `limit` at the top,
  /// or as far as time allows. Returns the rung at which the program was suddenly stuck, if any.
  std::optional<int> climb(Duration limit) {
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

  /// Repeats the rungs that the fit uses while there is time, and longer if they are noisy.
  void settle() {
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

  std::vector<Timing> timings() const {
    std::vector<Timing> ascending;
    for (const auto& [rung, timing] : timings_) ascending.push_back(timing);
    return ascending;
  }

  std::optional<PowerLaw> fit() const { return fit_power_law(timings()); }
  double system_share() const {
    return in_seconds(slowest_.system) / in_seconds(slowest_.cpu + 1us);
  }

 private:
  Duration time_left() const { return budget_ - clock_.elapsed(); }

  bool time(int rung, Duration most) {
    const Outcome run = ladder_.run(program_, rung, std::max<Duration>(most, 1ms));
    if (!run.succeeded()) return false;
    timings_.try_emplace(rung, Timing{ladder_.size_at(rung), {}})
        .first->second.times.push_back(run.cpu);
    if (run.cpu > slowest_.cpu) slowest_ = run;
    return true;
  }

  Ladder& ladder_;
  const Program& program_;
  Duration budget_;
  Stopwatch clock_;
  std::map<int, Timing, std::greater<>> timings_;
  Ending slowest_;
};

/// The recipe at the largest size that its family has among the problem's cases.
Recipe at_full_size(Recipe recipe, const Problem& problem) {
  for (const Recipe& other : problem.recipes) {
    if (other.family == recipe.family) recipe.size = std::max(recipe.size, other.size);
  }
  return recipe;
}

}  // namespace

std::variant<Growth, Cliff> measure_growth(const Rig& rig, const Recipe& recipe, Duration budget) {
  const Stopwatch clock;
  const Deadline deadline(budget * 6 / 5);
  Ladder ladder(rig, recipe, deadline.token());
  const Recipe full = at_full_size(recipe, rig.problem);
  Ladder full_ladder(rig, full, deadline.token());
  Climber solution(ladder, rig.solution(), budget * 17 / 20);
  std::optional<Climber> reference;
  try {
    if (const auto rung = solution.climb(rig.limits.cpu)) {
      const Fd& input = ladder.input_at(*rung);
      return Cliff{read_start(input, size_of(input))};
    }
    solution.settle();
    reference.emplace(full_ladder, *rig.reference(), budget - clock.elapsed()).settle();
  } catch (const OutOfTime&) {
    // What has been measured may be enough.
  }

  Growth growth{replace_all(recipe.family, "-", " "), full.size};
  for (const Timing& timing : solution.timings())
    growth.points.push_back({timing.size, timing.least()});
  if (const auto law = solution.fit()) {
    growth.exponent = law->exponent;
    growth.time = std::max(law->time_at(full.size), rig.limits.cpu);
    growth.system_share = solution.system_share();
  }
  if (!reference) return growth;
  if (const auto law = reference->fit()) growth.reference_exponent = law->exponent;
  for (const Timing& timing : reference->timings()) {
    if (timing.size == full.size) growth.reference_time = timing.least();
  }
  return growth;
}

}  // namespace spar
