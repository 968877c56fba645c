#include "diagnose/stress/stress.hpp"

#include <fmt/format.h>

#include <shared_mutex>
#include <unordered_map>

#include "diagnose/explain.hpp"
#include "diagnose/shapes/find_shape.hpp"
#include "diagnose/shrink/smallest_failure.hpp"
#include "diagnose/stress/generator_source.hpp"
#include "diagnose/stress/input_plan.hpp"
#include "diagnose/stress/shape_source.hpp"
#include "support/deadline.hpp"
#include "support/machine_lock.hpp"
#include "support/parallel.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

using namespace std::chrono_literals;

/// How many further inputs are made in search of a smaller failure, where none can be shrunk.
constexpr std::uint64_t kFurtherInputs = 400;

/// Many faults show within this many runs, which take less time than starting warm ones would.
constexpr std::uint64_t kColdRuns = 10;

/// Waking a warm process takes as long as a quick run does. So quick runs are sent in batches.
constexpr Duration kTimeOfBatch = 32ms;
constexpr std::size_t kLargestBatch = 96;

/// How long a generator may go on after the search's time is up.
constexpr Duration kGeneratorGrace = 1500ms;

/// So many runs with no new input show that a shape has no more.
constexpr std::uint64_t kMostIdleRuns = 5000;

/// A package's generators may have to be built, so the shape has the first runs to itself.
constexpr std::uint64_t kRunsOfShapeAlone = 40;
constexpr std::uint64_t kRunsPerPackageInput = 4;

/// What ended the search.
struct StressRun {
  std::uint64_t run = 0;
  CaseSpec spec{};
  std::optional<std::string> input{};
  std::optional<Failure> failure{};
  std::string error{};
  bool is_from_package = false;
};

class Search {
 public:
  explicit Search(const Stress& stress)
      : stress_(stress), tester_(stress.tester), last_run_(stress.count) {
    if (const Generator* generator = tester_.generator()) {
      plan_.emplace(tester_.problem, *generator, stress.seed, stress.largest_size);
      return;
    }
    package_.emplace(tester_, stress.seed,
                     tester_.has_only_brute_force() ? kibibytes(4) : mebibytes(1));
    if (package_->is_empty()) package_.reset();
    InputShape known = find_shape(tester_.problem, tester_.context);
    if (!known.shape && package_) return;
    shapes_.emplace(stress, std::move(known));
    coverage_.shape = to_text(*shapes_->known.shape);
    coverage_.evidence = shapes_->known.evidence;
  }

  FailureOrigin origin_of(StressRun& found) const {
    FailureOrigin origin{std::move(*found.failure), Validity::kGenerator, found.spec};
    if (found.is_from_package) return origin;
    if (shapes_) {
      shapes_->describe(origin);
    } else {
      origin.find_smaller = std::bind_front(&Search::find_smaller, this, found.run);
    }
    return origin;
  }

  std::optional<StressRun> run() {
    search_to(kColdRuns);
    if (may_go_on()) warm_up();
    search_to(stress_.count);
    coverage_.time = clock_.elapsed();
    coverage_.runs = failed_run_ ? failed_run_->run : coverage_.runs - abandoned_;
    std::erase_if(first_runs_, [&](const auto& input) { return input.second > last_run_; });
    coverage_.different_inputs = first_runs_.size();
    if (!failed_run_ && !late_generator_.empty()) {
      if (coverage_.different_inputs == 0) throw JudgeError(late_generator_);
      tester_.context.progress.warn(late_generator_);
    }
    if (shapes_)
      coverage_.complete_to_size = static_cast<std::uint64_t>(shapes_->plan.complete_to());
    warn_of_repeats(3);
    return std::move(failed_run_);
  }

  const Coverage& coverage() const { return coverage_; }

  /// Goes on from the failure, alone, so that the result does not depend on how far others got.
  std::optional<Failure> find_smaller(std::uint64_t run, const Failure& first,
                                      const std::stop_token& cancel) const {
    InputPlan plan(tester_.problem, *tester_.generator(), stress_.seed, stress_.largest_size);
    SmallestFailure smallest(tester_, first, cancel);
    try {
      for (std::uint64_t next = 1; next <= run + kFurtherInputs; ++next) {
        const CaseSpec spec = plan.next(cancel);
        if (next <= run) continue;
        const std::string input = tester_.generator()->generate(spec, cancel);
        if (input.size() < smallest.best().size()) smallest.fails(input);
      }
    } catch (const OutOfTime&) {
      // The smallest so far is still worth showing.
    } catch (const JudgeError&) {
      // So it is if the generator fails on a later seed.
    }
    return smallest.confirm();
  }

 private:
  void warm_up() {
    try {
      tester_.warm_up(deadline_.token());
    } catch (const OutOfTime&) {
      return;  // So is the search.
    }
  }

  void search_to(std::uint64_t run) {
    for_each_index(tester_.context.jobs, tester_.context.jobs, [&](std::size_t) {
      for (std::size_t size = 1;;) {
        const Stopwatch clock;
        std::vector<StressRun> batch;
        while (batch.size() < size) {
          std::optional<StressRun> task = take(run);
          if (!task) break;
          batch.push_back(std::move(*task));
        }
        if (batch.empty()) return;
        try_batch(batch);
        const auto fitting =
            static_cast<std::size_t>(kTimeOfBatch * size / (clock.elapsed() + 1us));
        size = std::clamp<std::size_t>(fitting, 1, std::min(2 * size, kLargestBatch));
      }
    });
  }

  bool may_go_on() const {
    const bool is_late = coverage_.runs > 0 && clock_.elapsed() >= stress_.time;
    return !is_late && !coverage_.is_exhausted && coverage_.runs < last_run_;
  }

  std::optional<StressRun> take(std::uint64_t latest) {
    const std::lock_guard lock(mutex_);
    coverage_.time = clock_.elapsed();
    if (coverage_.time >= next_news_) {
      next_news_ = coverage_.time + 100ms;
      stress_.observer(coverage_);
    }
    if (!may_go_on() || coverage_.runs >= latest) return std::nullopt;
    if (package_ && (!shapes_ || (coverage_.runs > kRunsOfShapeAlone &&
                                  coverage_.runs % kRunsPerPackageInput == 0)))
      return StressRun{.run = ++coverage_.runs, .spec = package_->next(), .is_from_package = true};
    try {
      CaseSpec spec = plan_ ? plan_->next(deadline_.token())
                            : shapes_->plan.next(coverage_.time > stress_.time / 2);
      coverage_.is_exhausted = shapes_ && shapes_->plan.has_tried_all() &&
                               coverage_.runs > latest_new_run_ + kMostIdleRuns;
      return StressRun{++coverage_.runs, std::move(spec)};
    } catch (const OutOfTime&) {
      return std::nullopt;
    }
  }

  void try_batch(std::vector<StressRun>& batch) {
    if (batch.size() > 1 && tester_.generator() != nullptr) generate_together(batch);
    std::vector<StressRun*> ready;
    std::vector<std::string_view> inputs;
    for (StressRun& task : batch) {
      attempt(task, [&] {
        if (make_valid_input(task)) ready.push_back(&task);
      });
    }
    inputs.reserve(ready.size());
    for (const StressRun* task : ready) inputs.emplace_back(*task->input);
    const std::vector<bool> passes = passes_together(inputs);
    for (std::size_t index = 0; index < ready.size(); ++index) {
      if (!passes[index]) attempt(*ready[index], [&] { judge(*ready[index]); });
    }
  }

  void generate_together(std::vector<StressRun>& batch) {
    std::vector<CaseSpec> specs;
    specs.reserve(batch.size());
    for (const StressRun& task : batch) specs.push_back(task.spec);
    try {
      auto task = batch.begin();
      for (std::string& text : tester_.generator()->generate_batch(specs, deadline_.token())) {
        if (!text.empty()) task->input = std::move(text);
        ++task;
      }
    } catch (const OutOfTime&) {
      return;  // Each run will meet that by itself.
    }
  }

  std::vector<bool> passes_together(std::span<const std::string_view> inputs) {
    const MachineLock machine(machine_entry_, machine_use_);
    try {
      if (inputs.size() > 1) return tester_.passes_in_batch(inputs);
    } catch (const JudgeError&) {
      // The run that is at fault will meet that by itself.
    }
    return std::vector<bool>(inputs.size());
  }

  /// Returns whether it is worth running.
  bool make_valid_input(StressRun& task) {
    const Generator* generator = tester_.generator();
    if (task.is_from_package) task.spec.text = package_->generate(task.spec);
    if (!task.input)
      task.input =
          generator != nullptr ? generator->generate(task.spec, deadline_.token()) : task.spec.text;
    if (!task.input || !is_worth_running(task)) return false;
    if (generator != nullptr) require_valid(*task.input);
    if (!is_spars_own(task) || !tester_.objection_to(*task.input, RunMode::kWarm, {})) return true;
    refuse_input();
    return false;
  }

  void judge(StressRun& task) {
    task.failure = failure_on(task);
    if (!task.failure || !shapes_ || task.is_from_package ||
        shapes_->trusts(task.spec, *task.failure, *task.input))
      return;
    task.failure.reset();
    refuse_input();
  }

  /// The search ends at `task` if `step` finds a failure or meets a fault, unless it has ended
  /// earlier.
  void attempt(StressRun& task, const std::function<void()>& step) {
    if (const std::lock_guard lock(mutex_); task.run > last_run_) return;
    try {
      step();
      if (!task.failure) return;
    } catch (const JudgeError& error) {
      const auto* failed = dynamic_cast<const ReferenceFailed*>(&error);
      const bool is_too_large = failed != nullptr && failed->was_too_slow && is_spars_own(task);
      const bool is_doubtful = task.is_from_package ? !tester_.has_validator()
                                                    : shapes_ && shapes_->is_doubtful(task.spec);
      if (is_doubtful || is_too_large)
        return refuse_input(is_too_large ? task.input->size() : std::string::npos);
      task.error = error.what();
    } catch (const OutOfTime&) {
      return abandon(task);
    }
    const std::lock_guard lock(mutex_);
    if (task.run > last_run_) return;
    last_run_ = task.run;
    failed_run_ = std::move(task);
  }

  /// Whether the problem's authors never meant it, so that it may be invalid or too large.
  bool is_spars_own(const StressRun& task) const {
    return task.is_from_package || (shapes_ && ShapeSource::has_made(task.spec));
  }

  /// No later input is run that has `too_large` bytes or more.
  void refuse_input(std::size_t too_large = std::string::npos) {
    const std::lock_guard lock(mutex_);
    ++coverage_.refused_inputs;
    too_large_ = std::min(too_large_, too_large);
  }

  void abandon(const StressRun& task) {
    const std::lock_guard lock(mutex_);
    ++abandoned_;
    if (task.run > first_abandoned_) return;
    first_abandoned_ = task.run;
    late_generator_ = fmt::format(
        "the generator {}, given {}, went over the time limit of the search, {}. --seconds gives "
        "more.",
        tester_.generator()->name(), join(tester_.problem.generator_arguments(task.spec), " "),
        to_string(stress_.time));
  }

  /// Takes note of an input. Returns false if it is blank, or if an earlier run had it.
  bool is_worth_running(const StressRun& task) {
    const std::string& input = *task.input;
    const std::size_t hash = std::hash<std::string>()(input);
    if (tester_.problem.inputs.generator_takes_seed && trim(input).empty()) {
      tester_.context.progress.warn(
          fmt::format("the generator {} printed nothing. Such runs test nothing, and are skipped.",
                      tester_.generator()->name()));
      return false;
    }

    const std::lock_guard lock(mutex_);
    if (!plan_ && (input.empty() || input.size() >= too_large_)) return false;
    repeats_ += std::exchange(latest_hash_, hash) == hash ? 1 : 0;
    warn_of_repeats(50);
    if (!task.spec.family.empty()) coverage_.families.insert(task.spec.family);
    coverage_.largest_input = std::max(coverage_.largest_input, Bytes{input.size()});
    if (task.spec.name == InputPlan::kExhaustive) {
      ++coverage_.exhaustive_inputs;
      coverage_.complete_to =
          std::max(coverage_.complete_to, Bytes{std::max<std::size_t>(input.size(), 1) - 1});
    }
    std::uint64_t& first_run = first_runs_.try_emplace(hash, task.run).first->second;
    coverage_.different_inputs = first_runs_.size();
    first_run = std::min(first_run, task.run);
    if (first_run == task.run && task.is_from_package) ++coverage_.package_inputs;
    if (first_run == task.run) latest_new_run_ = std::max(latest_new_run_, task.run);
    return first_run == task.run;
  }

  void warn_of_repeats(std::uint64_t least_runs) const {
    const std::uint64_t runs = coverage_.runs;
    if (tester_.generator() == nullptr || runs < least_runs || (repeats_ + 1) * 10 < runs * 9)
      return;
    tester_.context.progress.warn(fmt::format(
        "the generator {} keeps printing the same input. It should take its seed from its one "
        "argument.",
        tester_.generator()->name()));
  }

  void require_valid(const std::string& input) const {
    if (!tester_.objection_to(input, RunMode::kWarm, {})) return;
    if (const auto objection = tester_.objection_to(input, RunMode::kFresh, {})) {
      throw JudgeError(fmt::format("the generator {} printed an input that is not valid: {}",
                                   tester_.generator()->name(), *objection));
    }
  }

  std::optional<Failure> failure_on(const StressRun& task) {
    MachineLock machine(machine_entry_, machine_use_);
    std::optional<Failure> failure = tester_.failure_on(
        *task.input, {tester_.limits.cpu, RunMode::kWarm, {}, is_spars_own(task)});
    if (failure && !tester_.has_exact_answer(*task.input, *failure)) {
      failure = tester_.failure_on(*task.input, {tester_.limits.cpu, RunMode::kFresh});
    }
    if (!failure || !failure->run.result.needs_run_alone || tester_.context.jobs == 1) {
      return failure;
    }

    machine.wait_to_run_alone();
    if (const std::lock_guard lock(mutex_); task.run > last_run_) return std::nullopt;
    failure->run = tester_.run_case(failure->files, tester_.limits.cpu, {});
    return failure->run.result.passed() ? std::nullopt : std::move(failure);
  }

  const Stress& stress_;
  SolutionTester& tester_;
  Stopwatch clock_;
  Deadline deadline_{stress_.time + kGeneratorGrace};
  std::shared_mutex machine_entry_;
  std::shared_mutex machine_use_;

  /// Guards the rest.
  std::mutex mutex_;
  /// The first of these makes the inputs, or else one or both of the others do.
  std::optional<InputPlan> plan_;
  std::optional<GeneratorSource> package_;
  std::optional<ShapeSource> shapes_;
  std::size_t too_large_ = std::string::npos;
  std::uint64_t latest_new_run_ = 0;
  std::uint64_t last_run_;
  Coverage coverage_;
  Duration next_news_{};
  std::unordered_map<std::size_t, std::uint64_t> first_runs_;
  std::size_t latest_hash_ = 0;
  std::uint64_t repeats_ = 0;
  /// The runs whose input was not ready in time, and what to say of the first.
  std::uint64_t abandoned_ = 0;
  std::uint64_t first_abandoned_ = Stress::kNoEnd;
  std::string late_generator_;
  std::optional<StressRun> failed_run_;
};

}  // namespace

StressResult Stress::run() const {
  Search search(*this);
  std::optional<StressRun> find = search.run();
  StressResult result{.coverage = search.coverage()};
  if (!find && result.coverage.different_inputs == result.coverage.refused_inputs) {
    result.verdict = Verdict::kJudgeError;
    result.error =
        tester.generator() != nullptr
            ? printable(fmt::format("the generator {} printed no input at all",
                                    tester.generator()->name()))
            : "the shape gave no valid input. Correct its rules, or give a generator with --gen.";
  }
  if (!find) return result;
  result.spec = find->spec;
  if (!find->failure) {
    result.verdict = Verdict::kJudgeError;
    result.error = printable(find->error);
    if (const auto& input = find->input) result.input = {input->substr(0, 2048), {input->size()}};
    return result;
  }

  result.verdict = find->failure->verdict();
  // A runtime that cannot start fails every program.
  if (result.verdict == Verdict::kRuntimeError)
    tester.context.require_working(*tester.source.language);
  result.explanation = explain(tester, search.origin_of(*find), effort);
  return result;
}

}  // namespace spar
