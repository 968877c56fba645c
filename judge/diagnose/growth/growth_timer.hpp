#pragma once

#include <map>
#include <mutex>

#include "diagnose/deadline.hpp"
#include "diagnose/growth/fit.hpp"
#include "diagnose/warm/generator.hpp"

namespace spar {

/// A family's inputs at falling sizes, by step. Step 0 is the spec's own size. Any thread may
/// call it.
class SizedInputs {
 public:
  SizedInputs(const Problem& problem, const Generator& generator, const JudgeContext& context,
              CaseSpec spec, std::stop_token cancel = {})
      : problem_(problem),
        generator_(generator),
        context_(context),
        spec_(std::move(spec)),
        cancel_(std::move(cancel)) {}

  int lowest() const;
  std::uint64_t size_at(int step) const;
  const Fd& input_at(int step);
  Outcome run(const Program& program, int step, Duration cpu);

 private:
  const Problem& problem_;
  const Generator& generator_;
  const JudgeContext& context_;
  CaseSpec spec_;
  std::stop_token cancel_;
  std::mutex mutex_;
  std::map<int, Fd> inputs_;
};

/// One program's timings on inputs of rising size.
class GrowthTimer {
 public:
  GrowthTimer(SizedInputs& inputs, const Program& program, Duration budget)
      : inputs_(inputs), program_(program), budget_(budget) {}

  /// Goes up until the work stands well clear of start-up and will not fit in `limit` at the top,
  /// or as far as time allows. Returns the step at which the program was suddenly stuck, if any.
  std::optional<int> time_rising_sizes(Duration limit);

  /// Repeats the steps that the fit uses while there is time, and longer if they are noisy.
  void settle();

  /// The smallest size first.
  std::vector<Timing> timings() const;
  std::optional<PowerLaw> fit() const { return fit_power_law(timings()); }
  double system_share() const {
    return in_seconds(slowest_.system) / in_seconds(slowest_.cpu + Duration(1));
  }

 private:
  Duration time_left() const { return budget_ - clock_.elapsed(); }
  bool time(int step, Duration most);

  SizedInputs& inputs_;
  const Program& program_;
  Duration budget_;
  Stopwatch clock_;
  std::map<int, Timing, std::greater<>> timings_;
  Ending slowest_;
};

}  // namespace spar
