#pragma once

#include <map>
#include <mutex>

#include "diagnose/deadline.hpp"
#include "diagnose/fit.hpp"
#include "diagnose/generator.hpp"

namespace spar {

/// A family's inputs at falling sizes, by rung. Rung 0 is the recipe's own size. Any thread may
/// call it.
class Ladder {
 public:
  Ladder(const Problem& problem, const Generator& generator, const Workshop& workshop,
         Recipe recipe, std::stop_token cancel = {})
      : problem_(problem),
        generator_(generator),
        workshop_(workshop),
        recipe_(std::move(recipe)),
        cancel_(std::move(cancel)) {}

  int lowest() const;
  std::uint64_t size_at(int rung) const;
  const Fd& input_at(int rung);
  Outcome run(const Program& program, int rung, Duration cpu);

 private:
  const Problem& problem_;
  const Generator& generator_;
  const Workshop& workshop_;
  Recipe recipe_;
  std::stop_token cancel_;
  std::mutex mutex_;
  std::map<int, Fd> inputs_;
};

/// One program's timings on a ladder.
class Climber {
 public:
  Climber(Ladder& ladder, const Program& program, Duration budget)
      : ladder_(ladder), program_(program), budget_(budget) {}

  /// Goes up until the work stands well clear of start-up and will not fit in `limit` at the top,
  /// or as far as time allows. Returns the rung at which the program was suddenly stuck, if any.
  std::optional<int> climb(Duration limit);

  /// Repeats the rungs that the fit uses while there is time, and longer if they are noisy.
  void settle();

  /// The smallest size first.
  std::vector<Timing> timings() const;
  std::optional<PowerLaw> fit() const { return fit_power_law(timings()); }
  double system_share() const {
    return in_seconds(slowest_.system) / in_seconds(slowest_.cpu + Duration(1));
  }

 private:
  Duration time_left() const { return budget_ - clock_.elapsed(); }
  bool time(int rung, Duration most);

  Ladder& ladder_;
  const Program& program_;
  Duration budget_;
  Stopwatch clock_;
  std::map<int, Timing, std::greater<>> timings_;
  Ending slowest_;
};

}  // namespace spar
