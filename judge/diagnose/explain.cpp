#include "diagnose/explain.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "diagnose/growth/growth.hpp"
#include "diagnose/lines/line_search.hpp"
#include "diagnose/shapes/single_test.hpp"
#include "diagnose/shrink/shrink_input.hpp"
#include "grading/prepare/prepare.hpp"
#include "shape/generate/generate.hpp"
#include "support/deadline.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

class Explainer {
 public:
  Explainer(const SolutionTester& tester, FailureOrigin origin, Effort effort)
      : tester_(tester),
        origin_(std::move(origin)),
        budget_(effort.time),
        names_lines_(effort.names_lines),
        is_secret_(std::move(effort.is_secret)) {
    result_.validity = origin_.validity;
    if (origin_.shape != nullptr) vouch_for(origin_.failure);
    result_.first_validity = result_.validity;
    result_.is_flaky = origin_.failure.passes > 0;
  }

  Explanation unexplained() {
    result_.counterexample = std::move(origin_.failure);
    return std::move(result_);
  }

  Explanation run() {
    if (names_lines_) lines_.emplace(tester_, origin_, budget_);
    if (origin_.failure.verdict() == Verdict::kTimeLimit) or_note([&] { explain_slowness(); });
    if (!result_.growth) explain_failure();
    if (lines_) lines_->conclude(result_);
    if (is_answer_doubtful_) smaller_->files.has_answer = false;
    if (smaller_) result_.original = std::move(origin_.failure.files);
    if (!result_.growth) result_.counterexample = std::move(smaller_ ? *smaller_ : origin_.failure);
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

  Bytes input_size() const { return size_of(origin_.failure.files.input); }

  const ShapedFailure& shaped() {
    if (!shaped_) shaped_ = ShapedFailure::of(tester_, origin_, result_.notes);
    return *shaped_;
  }

  void vouch_for(const Failure& failure) {
    shaped().vouch_for(read_all(failure.files.input), tester_, result_);
  }

  /// The generator's own family, or else ever shorter starts of the failing input.
  std::optional<GrowthFamily> growth_family() {
    constexpr shape::Integer kLeastSize = 64;
    if (origin_.spec && !origin_.spec->family.empty())
      return GrowthFamily::of(tester_, *origin_.spec);
    if (input_size() > kLargestShapedInput || !shaped().rules) return std::nullopt;
    const auto size = static_cast<std::uint64_t>(largest_size(*shaped_->rules, shaped_->input));
    const auto make = [this](std::uint64_t wanted, const std::stop_token&) {
      const shape::Shape& rules = *shaped_->rules;
      return to_text(rules,
                     scaled_down(rules, shaped_->input, static_cast<shape::Integer>(wanted)));
    };
    if (size < kLeastSize) return std::nullopt;
    return GrowthFamily{"the failing input, cut short", make, size, size};
  }

  /// Finds no growth if the program is not slow but stuck, which a counterexample shows best.
  void explain_slowness() {
    if (origin_.failure.run.result.is_idle || input_size() <= kTinyInput ||
        !tester_.problem.is_batch())
      return;
    const std::optional<GrowthFamily> family = growth_family();
    if (!family) return;
    auto measured = measure_growth(tester_, *family, budget_);
    if (Growth* growth = std::get_if<Growth>(&measured)) {
      if (growth->exponent) growth->advice = advice_on(*growth);
      result_.growth = std::move(*growth);
    } else {
      head_start_ = std::move(std::get<StuckInput>(measured).input);
    }
  }

  void explain_failure() {
    if (lines_) or_note([&] { lines_->prepare(); });
    or_note([&] { smaller_ = find_smaller(); });
    const Failure& shown = smaller_ ? *smaller_ : origin_.failure;
    or_note([&] { mention_left_over_state(shown); });

    const bool is_only_slow = shown.verdict() == Verdict::kTimeLimit && !shown.run.result.is_idle &&
                              (ends_on_smaller_inputs_ || size_of(shown.files.input) > kTinyInput);
    if (lines_ && !is_only_slow) lines_->examine(shown, other_inputs());
  }

  Strings new_small_inputs() const {
    constexpr shape::Integer kNewInputs = 50;
    Strings inputs;
    shape::Random random(1);
    for (shape::Integer count = 0; shaped_ && shaped_->rules && count < kNewInputs; ++count) {
      if (const auto input = random_input(*shaped_->rules, random, 3 + count % 8))
        inputs.push_back(to_text(*shaped_->rules, *input));
    }
    return inputs;
  }

  /// Small inputs to compare the failing one with: some that the shrinker tried, and new ones.
  Strings other_inputs() {
    if (tester_.reference() == nullptr || !result_.is_shrunk) return {};
    Strings inputs = std::move(tried_inputs_);
    if (input_size() <= kTinyInput) inputs.push_back(read_all(origin_.failure.files.input));
    std::ranges::move(new_small_inputs(), std::back_inserter(inputs));
    // Time may allow only the first few.
    shape::Random(1).shuffle(inputs);
    return inputs;
  }

  std::optional<Failure> find_smaller() {
    // Time is set aside for the runs that confirm the result and examine it.
    const bool is_slow = origin_.failure.verdict() == Verdict::kTimeLimit;
    const Duration reserve = (is_slow ? std::min(tester_.limits.cpu, budget_ / 2) : budget_ / 10) +
                             (names_lines_ ? budget_ / 10 : Duration());
    const Deadline deadline(budget_ - clock_.elapsed() - reserve);
    if (!repeats(deadline.token())) return std::nullopt;

    if (const auto obstacle = obstacle_to_shrinking()) {
      result_.notes.push_back(fmt::format("The input was not shrunk: {}.", *obstacle));
    } else if (lacks_answers()) {
      // A part of a secret case would come with a part of its answer.
      if (is_secret_(read_all(origin_.failure.files.input))) return std::nullopt;
      if (auto test = single_test(deadline.token())) return test;
    } else if (auto smallest = shrink(deadline.token()); smallest || result_.is_shrunk) {
      return smallest;
    }
    return origin_.find_smaller ? origin_.find_smaller(origin_.failure, deadline.token())
                                : std::nullopt;
  }

  std::optional<std::string> obstacle_to_shrinking() const {
    if (!tester_.problem.has_plain_cases())
      return "the problem's cases have arguments, files or passes";
    if (input_size() > kLargestShapedInput) return "it is over " + to_string(kLargestShapedInput);
    if (tester_.problem.interacts() && tester_.reference() == nullptr &&
        tester_.interactor_needs_answer(origin_.failure.files)) {
      return "the interactor needs an answer, which a right solution could give (--against)";
    }
    return std::nullopt;
  }

  /// Any other failure shows without one.
  bool lacks_answers() const {
    return origin_.failure.verdict() == Verdict::kWrongAnswer && tester_.reference() == nullptr &&
           !tester_.problem.interacts();
  }

  std::optional<Failure> single_test(const std::stop_token& cancel) {
    std::optional<Failure> test =
        shaped().rules ? single_out_test(tester_, origin_.failure, *shaped_, cancel) : std::nullopt;
    if (test && tester_.objection_to(read_all(test->files.input), RunMode::kFresh, cancel))
      test.reset();
    result_.notes.push_back(fmt::format(
        "{}: there is no reference to give a smaller one's answer. A brute force can (--against).",
        test ? "This is the failing part of the case. It was not shrunk further"
             : "The input was not shrunk"));
    if (test) vouch_for(*test);
    if (test && shaped_->rules->tests() == nullptr) {
      // Its answer may depend on the other lines after all, so it must not be saved as a test.
      is_answer_doubtful_ = true;
      result_.notes.emplace_back(
          "This assumes that each line is a test of its own. If a line's answer depends on the "
          "other lines, look at the whole case.");
    }
    result_.is_shrunk = test.has_value();
    return test;
  }

  std::optional<Failure> shrink(const std::stop_token& cancel) {
    SmallestFailure smallest(tester_, origin_.failure, cancel, is_secret_);
    std::optional<std::string> drawn;
    try {
      if (head_start_) result_.is_shrunk = smallest.fails(*head_start_);
      ShrinkInput shrinking{tester_, origin_.spec, shaped(), smallest, budget_, cancel, result_};
      drawn = shrinking.run();
      if (is_secret_(smallest.best()) && leave_secrets(shrinking)) drawn = shrinking.run();
    } catch (const OutOfTime&) {
      result_.is_shrunk = result_.is_out_of_time = true;
      if (is_secret_(smallest.best())) smallest.avoid_secrets();
    }
    tried_inputs_ = smallest.tried();
    std::optional<Failure> failure = result_.is_shrunk ? confirm(smallest) : std::nullopt;
    if (!failure) {
      if (const auto objection = tester_.objection_to(smallest.best(), RunMode::kFresh, {})) {
        result_.is_shrunk = result_.is_out_of_time = false;
        result_.notes.push_back(printable("The input was not shrunk, because " + *objection));
      }
      return failure;
    }
    const bool is_drawn = read_all(failure->files.input) == drawn || !shaped().rules;
    if (is_drawn && !tester_.has_validator()) {
      result_.validity = Validity::kGenerator;
    } else {
      vouch_for(*failure);
    }
    return failure;
  }

  /// The smallest failing input is secret, so this looks for a larger one to start from.
  bool leave_secrets(ShrinkInput& shrinking) const {
    constexpr int kMostWalked = 1000;
    SmallestFailure& smallest = shrinking.smallest;
    if (smallest.avoid_secrets()) return true;
    const auto serves = [&](const std::string& input) {
      return smallest.fails(input) && smallest.avoid_secrets();
    };
    if (const auto& exhaustive = tester_.problem.inputs.exhaustive) {
      Generator::Walk walk(*tester_.generator(), *exhaustive);
      std::optional<std::string> input;
      for (int count = 0; count < kMostWalked && (input = walk.next(shrinking.cancel)); ++count) {
        if (serves(*input)) return true;
      }
    }
    if (std::ranges::any_of(new_small_inputs(), serves)) return true;
    // On the way down from a larger case, there are inputs that are no case.
    return std::ranges::any_of(origin_.cases, [&](const Case& files) {
      const std::string input = read_all(OpenCase(files, tester_.context.cache.workspace()).input);
      if (input.size() <= smallest.best().size() || !smallest.fails(input)) return false;
      smallest.go_back_to(input);
      shrinking.run();
      return smallest.avoid_secrets();
    });
  }

  void mention_left_over_state(const Failure& failure) {
    if (!result_.is_shrunk || result_.is_out_of_time || !shaped_ || !shaped_->rules ||
        !do_tests_pass_alone(tester_, failure, *shaped_->rules)) {
      return;
    }
    result_.notes.insert(result_.notes.begin(),
                         "Each of these tests passes alone, so state is left over from an earlier "
                         "test. Look for an array or a variable that is not reset.");
  }

  /// Runs the failing input again, as often as is cheap.
  bool repeats(const std::stop_token& cancel) {
    constexpr std::size_t kMostRuns = 12;
    const Stopwatch clock;
    std::size_t failures = 1;
    std::size_t runs = failures + origin_.failure.passes;
    if (origin_.failure.verdict() == Verdict::kTimeLimit) {
      // A run that ends so soon was not merely a little quicker.
      const Duration soon = std::min(tester_.limits.cpu / 8, budget_ / 50);
      if (input_size() <= kTinyInput &&
          tester_.run_case(origin_.failure.files, soon, cancel).result.passed())
        ++runs;
    } else {
      for (; runs < kMostRuns && (runs < 3 || clock.elapsed() < budget_ / 16); ++runs) {
        CaseRun again = tester_.run_case(origin_.failure.files, tester_.limits.cpu, cancel);
        if (again.result.passed()) continue;
        // A report keeps less of a run than an explanation needs.
        again.result.name = origin_.failure.run.result.name;
        if (!origin_.failure.run.output) origin_.failure.run = std::move(again);
        ++failures;
      }
    }
    result_.is_flaky = failures < runs;
    if (result_.is_flaky) {
      result_.notes.push_back(fmt::format(
          "The failure is flaky: this input failed {} of {} runs, so it was not shrunk. Look for "
          "uninitialised memory, randomness, or a dependence on time, on addresses or on the "
          "order of a set.",
          failures, runs));
    }
    return !result_.is_flaky;
  }

  std::optional<Failure> confirm(const SmallestFailure& smallest) {
    std::optional<Failure> failure = smallest.confirm();
    if (!failure && smallest.best().size() < input_size().count) {
      result_.is_shrunk = result_.is_out_of_time = false;
      ends_on_smaller_inputs_ = true;
      result_.notes.emplace_back(
          origin_.failure.verdict() == Verdict::kTimeLimit
              ? "Smaller inputs finish in time, so the program is slow and not stuck."
              : "Smaller inputs failed too, but not every time.");
    }
    return failure;
  }

  const SolutionTester& tester_;
  FailureOrigin origin_;
  Duration budget_;
  bool names_lines_;
  std::function<bool(const std::string&)> is_secret_;
  Stopwatch clock_;
  /// A smaller input that seemed to fail too.
  std::optional<std::string> head_start_;
  std::optional<ShapedFailure> shaped_;
  std::optional<Failure> smaller_;
  Strings tried_inputs_;
  bool ends_on_smaller_inputs_ = false;
  bool is_answer_doubtful_ = false;
  std::optional<LineSearch> lines_;
  Explanation result_;
};

}  // namespace

Explanation explain(const SolutionTester& tester, FailureOrigin origin,
                    std::optional<Effort> effort) {
  // That would otherwise use up the time.
  if (effort && effort->names_lines) tester.context.expect_more_builds(tester.source);
  const Interruptible scope;
  Explainer explainer(tester, std::move(origin), effort.value_or(Effort()));
  return effort ? explainer.run() : explainer.unexplained();
}

Explanation explain(Problem problem, const JudgeContext& context, const Source& source,
                    const std::vector<Case>& cases, const Report& report, Effort effort) {
  const Workspace& workspace = context.cache.workspace();
  const CaseResult& result = *report.first_failure();
  const auto failed = cases.begin() + (&result - report.cases.data());
  choose_reference(problem, context);
  // A smaller input stands in for that case, so it is held to the same rules.
  problem.cases.usual_rules = failed->rules;
  problem.cases.usual_rules.hint.clear();
  const SolutionTester tester(problem, context, source, context.build_helper(source));
  Failure first{OpenCase(*failed, workspace), {result}};
  FailureOrigin origin{std::move(first), Validity::kStored, spec_of(*failed, tester.problem),
                       cases};

  origin.find_smaller = [&](const Failure& failure, const std::stop_token& cancel) {
    const auto size = [](const Case& files) { return fs::file_size(files.input); };
    std::vector<Case> later(failed + 1, cases.end());
    std::erase_if(later, [&](const Case& files) { return size(files) >= size(*failed); });
    std::stable_sort(later.begin(), later.end(),
                     [&](const Case& left, const Case& right) { return size(left) < size(right); });
    for (const Case& files : later) {
      Failure other{OpenCase(files, workspace), {}};
      other.run = tester.run_case(other.files, tester.limits.cpu, cancel);
      other.run.result.name = files.name;
      if (fail_alike(other.run, failure.run, tester.source)) return std::optional(std::move(other));
    }
    return std::optional<Failure>();
  };
  return explain(tester, std::move(origin), std::move(effort));
}

std::optional<Explanation> explain_compile_error(const Source& source, const Report& report) {
  Findings lines = find_compile_pitfalls(report.compile.message, source);
  return lines.empty() ? std::nullopt : std::optional(Explanation{.lines = std::move(lines)});
}

}  // namespace spar
