#include "diagnose/explain.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "diagnose/crash.hpp"
#include "diagnose/deadline.hpp"
#include "diagnose/growth.hpp"
#include "diagnose/sanitizer.hpp"
#include "diagnose/shrinker.hpp"
#include "grading/prepare.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

/// Shrinking holds several copies of the input in memory.
constexpr Bytes kLargestShrunk = mebibytes(16);

/// Whether its letters first appear in the order of the alphabet. Any other text is such a one with
/// its letters renamed.
bool is_in_plain_order(std::string_view text) {
  char next = 'a';
  for (const char c : text) {
    if (c > next && c <= 'z') return false;
    if (c == next) ++next;
  }
  return true;
}

class Explainer {
 public:
  Explainer(const Rig& rig, Lead lead, Duration budget)
      : rig_(rig), lead_(std::move(lead)), budget_(budget) {}

  Explanation run() {
    if (lead_.failure.verdict() == Verdict::kTimeLimit) or_note([&] { explain_slowness(); });
    if (!result_.growth) explain_failure();
    return std::move(result_);
  }

 private:
  /// A fault of the judge ends only the step that meets it.
  void or_note(const std::function<void()>& step) {
    try {
      step();
    } catch (const OutOfTime&) {
      result_.is_out_of_time = true;
    } catch (const JudgeError& error) {
      result_.notes.push_back(printable(fmt::format("The explanation stopped: {}", error.what())));
    }
  }

  Bytes input_size() const { return size_of(lead_.failure.files.input); }

  /// Finds no growth if the program is not slow but stuck, which a counterexample shows best.
  void explain_slowness() {
    const bool is_idle = lead_.failure.attempt.result.is_idle;
    const bool has_family = lead_.recipe && !lead_.recipe->family.empty();
    if (is_idle || input_size() <= kTinyInput || !has_family || rig_.reference() == nullptr) return;

    auto measured = measure_growth(rig_, *lead_.recipe, budget_);
    if (Growth* growth = std::get_if<Growth>(&measured)) {
      result_.growth = std::move(*growth);
    } else {
      head_start_ = std::move(std::get<Cliff>(measured).input);
    }
  }

  void explain_failure() {
    std::optional<Sanitized> sanitized;
    if (!rig_.source.language->sanitizer_flags.empty() && rig_.problem.is_batch()) {
      or_note([&] { sanitized.emplace(rig_, budget_); });
    }

    std::optional<Failure> smaller;
    or_note([&] { smaller = find_smaller(); });
    const Failure& shown = smaller ? *smaller : lead_.failure;
    result_.crash = read_traceback(shown.attempt.run.errors, rig_.source);
    if (result_.crash && shown.verdict() == Verdict::kWrongAnswer && rig_.problem.converses()) {
      result_.crash.reset();
      result_.notes.emplace_back(
          "The interactor rejected what it was told, so the crash after that is not the cause.");
    }
    if (sanitized && !Interruptible::was_interrupted()) {
      rig_.workshop.progress.working("checking for undefined behaviour");
      or_note([&] { examine(*sanitized, shown); });
    }
    result_.counterexample = smaller ? std::move(*smaller) : std::move(lead_.failure);
  }

  void examine(const Sanitized& sanitized, const Failure& shown) {
    if (const auto obstacle = sanitized.obstacle()) {
      result_.notes.push_back(*obstacle);
    } else if (shown.verdict() != Verdict::kTimeLimit || size_of(shown.files.input) <= kTinyInput) {
      result_.crash = sanitized.examine(shown);
    }
  }

  std::optional<Failure> find_smaller() {
    // Time is set aside for the runs that confirm the result and examine it.
    const bool is_slow = lead_.failure.verdict() == Verdict::kTimeLimit;
    const Duration reserve = is_slow ? std::min(rig_.limits.cpu, budget_ / 2) : budget_ / 10;
    const Deadline deadline(budget_ - clock_.elapsed() - reserve);
    if (!is_slow && !repeats(deadline.token())) return std::nullopt;

    if (const auto obstacle = obstacle_to_shrinking()) {
      result_.notes.push_back(fmt::format("The input was not shrunk: {}.", *obstacle));
    } else {
      Shrinker shrinker(rig_, lead_.failure, deadline.token());
      try {
        shrink(shrinker, deadline.token());
      } catch (const OutOfTime&) {
        result_.is_shrunk = result_.is_out_of_time = true;
      }
      if (result_.is_shrunk) return confirm(shrinker);
    }
    return lead_.find_smaller ? lead_.find_smaller(lead_.failure, deadline.token()) : std::nullopt;
  }

  std::optional<std::string> obstacle_to_shrinking() const {
    if (rig_.problem.converses()) return "the problem is interactive";
    if (!rig_.problem.is_batch()) return "the problem's cases have arguments, files or passes";
    if (rig_.reference() == nullptr) return "there is no reference to give a smaller one's answer";
    if (input_size() > kLargestShrunk) return "it is over " + to_string(kLargestShrunk);
    return std::nullopt;
  }

  /// Runs the failing input again, as often as is cheap.
  bool repeats(const std::stop_token& cancel) {
    constexpr std::size_t kMostRuns = 12;
    const Stopwatch clock;
    std::size_t runs = 1;
    std::size_t failures = 1;
    for (; runs < kMostRuns && (runs < 3 || clock.elapsed() < budget_ / 16); ++runs) {
      Attempt again = rig_.attempt(lead_.failure.files, rig_.limits.cpu, cancel);
      if (again.result.passed()) continue;
      // A report keeps less of a run than an explanation needs.
      again.result.name = lead_.failure.attempt.result.name;
      if (!lead_.failure.attempt.output) lead_.failure.attempt = std::move(again);
      ++failures;
    }
    result_.is_flaky = failures < runs;
    if (result_.is_flaky) {
      result_.notes.push_back(fmt::format(
          "The failure is flaky: this input failed {} of {} runs, so it was not shrunk. Look for "
          "uninitialised memory, randomness, or a dependence on time or on addresses.",
          failures, runs));
    }
    return !result_.is_flaky;
  }

  void shrink(Shrinker& shrinker, const std::stop_token& cancel) {
    const auto probe = [&](const std::string& input) { return shrinker.offer(input); };
    if (head_start_) result_.is_shrunk = shrinker.fails(*head_start_);
    if (lead_.recipe && !lead_.recipe->text && !head_start_ &&
        (rig_.problem.generator_takes_seed || !rig_.has_validator())) {
      shrink_draws(shrinker, cancel);
    }
    if (rig_.has_validator()) {
      result_.is_shrunk = true;
      shrink_text(shrinker.best(), probe);
      if (try_every_shorter(shrinker, cancel)) shrink_text(shrinker.best(), probe);
    } else if (!lead_.recipe || lead_.recipe->text) {
      result_.notes.emplace_back(
          "The input was not shrunk: there is no validator to say which smaller ones are valid.");
    }
  }

  void shrink_draws(Shrinker& shrinker, const std::stop_token& cancel) {
    const Generator& generator = *rig_.generator();
    const auto fails = std::bind_front(&Shrinker::fails, &shrinker);
    const Capture capture =
        generator.shrink(*lead_.recipe, std::string(shrinker.best()), fails, cancel);
    result_.is_shrunk = capture != Capture::kNone;
    if (result_.is_shrunk && rig_.problem.generator_takes_seed)
      shrink_other_seeds(shrinker, cancel);
    if (capture == Capture::kAll || rig_.has_validator()) return;
    result_.notes.push_back(fmt::format(
        "{}: spar can replay only what a generator draws from Python's `random`, and {} uses "
        "something else. With a validator, the text itself is shrunk.",
        result_.is_shrunk ? "Some values were not shrunk"
                          : "This is the smallest failure seen. It was not shrunk",
        printable_line(generator.name())));
  }

  /// Lower draws need not mean a smaller input, as with choice([100, 10]). Another seed's failure
  /// may be a better start.
  void shrink_other_seeds(Shrinker& shrinker, const std::stop_token& cancel) const {
    constexpr std::size_t kShortEnough = 16;
    constexpr std::uint64_t kSeeds = 200;
    constexpr int kMostStarts = 3;
    if (shrinker.best().size() <= kShortEnough) return;
    const Generator& generator = *rig_.generator();
    std::multimap<std::size_t, Recipe> by_size;
    try {
      for (std::uint64_t step = 1; step <= kSeeds; ++step) {
        const Recipe recipe{.seed = lead_.recipe->seed + step};
        by_size.emplace(generator.generate(recipe, cancel).size(), recipe);
      }
    } catch (const JudgeError&) {
      // The seeds before the one on which the generator fails will do.
    }
    const auto fails = std::bind_front(&Shrinker::fails, &shrinker);
    int starts = 0;
    for (const auto& [size, recipe] : by_size) {
      if (starts == kMostStarts || shrinker.best().size() <= kShortEnough) return;
      const std::string text = generator.generate(recipe, cancel);
      if (!fails(text)) continue;
      generator.shrink(recipe, text, fails, cancel);
      ++starts;
    }
  }

  /// Shrinking can end at an input that no small change improves, though a shorter one exists.
  bool try_every_shorter(Shrinker& shrinker, const std::stop_token& cancel) {
    // The first are always tried, and the rest if one of them could be much shorter than the best.
    constexpr std::size_t kAlways = 100;
    constexpr std::size_t kMost = 700;
    constexpr std::size_t kShort = 40;
    if (!rig_.problem.exhaustive || rig_.problem.generator_takes_seed) return false;
    const std::size_t size = shrinker.best().size();
    Generator::Walk walk(*rig_.generator(), *rig_.problem.exhaustive);
    for (std::size_t tried = 0; tried < (size <= kShort ? kMost : kAlways);) {
      const std::optional<std::string> input = walk.next(cancel);
      if (!input || input->size() + (tried < kAlways ? 0 : 2) >= size) break;
      if (!is_in_plain_order(*input)) continue;
      if (shrinker.fails(*input)) return true;
      ++tried;
    }
    return false;
  }

  std::optional<Failure> confirm(const Shrinker& shrinker) {
    std::optional<Failure> failure = shrinker.confirm();
    if (!failure && shrinker.best().size() < input_size().count) {
      result_.is_shrunk = result_.is_out_of_time = false;
      result_.notes.emplace_back(
          lead_.failure.verdict() == Verdict::kTimeLimit
              ? "Smaller inputs finish in time, so the program is slow and not stuck."
              : "Smaller inputs failed too, but not every time.");
    }
    return failure;
  }

  const Rig& rig_;
  Lead lead_;
  Duration budget_;
  Stopwatch clock_;
  /// A smaller input that seemed to fail too.
  std::optional<std::string> head_start_;
  Explanation result_;
};

}  // namespace

Explanation explain(const Rig& rig, Lead lead, Duration budget) {
  const Interruptible scope;
  return Explainer(rig, std::move(lead), budget).run();
}

Explanation explain(Problem problem, const Workshop& workshop, const Source& source,
                    const std::vector<Case>& cases, const Report& report, Duration budget) {
  const Workspace& workspace = workshop.cache.workspace();
  const CaseResult& result = *report.first_failure();
  const auto failed = cases.begin() + (&result - report.cases.data());
  if (problem.is_package) choose_reference(problem, workshop);
  // A smaller input stands in for that case, so it is held to the same rules.
  problem.usual_rules = failed->rules;
  problem.usual_rules.hint.clear();
  const Rig rig(problem, workshop, source, workshop.build_helper(source));
  Lead lead{{OpenCase(*failed, workspace), {result}}, recipe_of(*failed, rig.problem)};

  lead.find_smaller = [&](const Failure& failure, const std::stop_token& cancel) {
    const auto size = [](const Case& files) { return fs::file_size(files.input); };
    std::vector<Case> later(failed + 1, cases.end());
    std::erase_if(later, [&](const Case& files) { return size(files) >= size(*failed); });
    std::stable_sort(later.begin(), later.end(),
                     [&](const Case& left, const Case& right) { return size(left) < size(right); });
    for (const Case& files : later) {
      Failure other{OpenCase(files, workspace), {}};
      other.attempt = rig.attempt(other.files, rig.limits.cpu, cancel);
      other.attempt.result.name = files.name;
      if (fail_alike(other.attempt, failure.attempt, rig.source))
        return std::optional(std::move(other));
    }
    return std::optional<Failure>();
  };
  return explain(rig, std::move(lead), budget);
}

}  // namespace spar
