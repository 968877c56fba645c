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

/// The family's inputs, by how often the full size is halved.
class Ladder {
 public:
  Ladder(const Rig& rig, const Recipe& recipe, std::stop_token cancel)
      : rig_(rig), recipe_(recipe), cancel_(std::move(cancel)) {}

  int lowest() const {
    int rung = 0;
    while (size_at(rung + 1) >= kSmallestSize) ++rung;
    return rung;
  }

  std::uint64_t size_at(int rung) const { return recipe_.size >> rung; }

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
  const Recipe& recipe_;
  std::stop_token cancel_;
  std::map<int, Fd> inputs_;
};

/// One program's timings on a ladder.
class Climber {
 public:
  Climber(Ladder& ladder, const Program& program, Duration longest_run)
      : ladder_(ladder), program_(program), longest_run_(longest_run) {}

  /// Goes up until the work stands well clear of start-up and will not fit in `limit` at the full
  /// size. Returns the rung at which the program did not finish, if any.
  std::optional<int> climb(Duration limit) {
    int rung = ladder_.lowest();
    if (!time(rung)) return rung;
    const Duration start_up = timings_[rung].least();
    const Duration negligible = std::max<Duration>(1ms, start_up / 8);
    for (Duration work{}; rung > 0;) {
      const Duration earlier = std::max(work, negligible);
      rung = std::max(rung - (work < negligible ? 2 : 1), 0);
      if (!time(rung)) return work < 8 * negligible ? std::optional(rung) : std::nullopt;
      work = timings_[rung].least() - start_up;
      const double ratio = std::clamp(in_seconds(work) / in_seconds(earlier), 2.0, 8.0);
      const bool explains_limit = in_seconds(work) * std::pow(ratio, rung) > in_seconds(limit);
      const bool is_clear = work > std::max<Duration>(100ms, 8 * start_up);
      if ((is_clear && explains_limit) || in_seconds(work) * ratio > in_seconds(longest_run_))
        break;
    }
    return std::nullopt;
  }

  /// Repeats the top three rungs and the lowest while there is time, and longer if they are noisy.
  void settle(Duration time_left) {
    const Stopwatch clock;
    const int top = timings_.empty() ? 0 : timings_.rbegin()->first;
    if (top + 3 > ladder_.lowest()) return;
    for (std::size_t round = 1; round <= kMostRepeats; ++round) {
      const Duration start = clock.elapsed();
      for (const int rung : {ladder_.lowest(), top + 2, top + 1, top}) {
        const bool is_due = !timings_.contains(rung) || timings_[rung].times.size() < round;
        if (is_due && !time(rung)) return;
      }
      const bool is_cheap = clock.elapsed() < time_left / 16;
      if (round >= kUsualRepeats && !is_cheap && fit()) return;
      if (2 * clock.elapsed() - start > time_left) return;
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
  bool time(int rung) {
    const Outcome run = ladder_.run(program_, rung, longest_run_);
    if (!run.succeeded()) return false;
    timings_.try_emplace(rung, Timing{ladder_.size_at(rung), {}})
        .first->second.times.push_back(run.cpu);
    if (run.cpu > slowest_.cpu) slowest_ = run;
    return true;
  }

  Ladder& ladder_;
  const Program& program_;
  Duration longest_run_;
  std::map<int, Timing, std::greater<>> timings_;
  Ending slowest_;
};

}  // namespace

std::variant<Growth, Cliff> measure_growth(const Rig& rig, const Recipe& recipe, Duration budget) {
  const Stopwatch clock;
  const Deadline deadline(budget);
  Ladder ladder(rig, recipe, deadline.token());
  Climber solution(ladder, rig.solution(), budget / 4);
  Climber reference(ladder, *rig.reference(), budget / 4);
  try {
    if (const auto rung = solution.climb(rig.limits.cpu)) {
      const Fd& input = ladder.input_at(*rung);
      return Cliff{read_start(input, size_of(input))};
    }
    solution.settle((budget - clock.elapsed()) * 2 / 3);
    reference.settle((budget - clock.elapsed()) / 2);
  } catch (const OutOfTime&) {
    // What has been measured may be enough.
  }

  Growth growth{replace_all(recipe.family, "-", " "), recipe.size};
  for (const Timing& timing : solution.timings())
    growth.points.push_back({timing.size, timing.least()});
  if (const auto law = solution.fit()) {
    growth.exponent = law->exponent;
    growth.time = std::max(law->time_at(recipe.size), rig.limits.cpu);
    growth.system_share = solution.system_share();
  }
  if (const auto law = reference.fit()) growth.reference_exponent = law->exponent;
  for (const Timing& timing : reference.timings()) {
    if (timing.size == recipe.size) growth.reference_time = timing.least();
  }
  return growth;
}

}  // namespace spar
