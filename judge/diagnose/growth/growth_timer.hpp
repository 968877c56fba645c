#pragma once

#include <map>
#include <mutex>

#include "diagnose/generators/generator.hpp"
#include "diagnose/growth/fit.hpp"
#include "support/deadline.hpp"

namespace spar {

/// Like inputs at falling sizes, by step. Step 0 is the full size. Any thread may call it.
class SizedInputs {
 public:
  using Maker = std::function<std::string(std::uint64_t size, const std::stop_token&)>;

  SizedInputs(const Problem& problem, const JudgeContext& context, std::uint64_t full_size,
              Maker make, std::stop_token cancel = {})
      : problem_(problem),
        context_(context),
        full_size_(full_size),
        make_(std::move(make)),
        cancel_(std::move(cancel)) {}

  /// Makes the inputs of a spec's family.
  static Maker family_of(const Generator& generator, const CaseSpec& spec);

  int lowest() const;
  std::uint64_t size_at(int step) const;
  const Fd& input_at(int step);
  Outcome run(const Program& program, int step, Duration cpu);

 private:
  const Problem& problem_;
  const JudgeContext& context_;
  std::uint64_t full_size_;
  Maker make_;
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
