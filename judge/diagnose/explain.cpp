#include "diagnose/explain.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "diagnose/deadline.hpp"
#include "diagnose/growth/growth.hpp"
#include "diagnose/shrink/shrink_input.hpp"
#include "grading/prepare/prepare.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

/// Shrinking holds several copies of the input in memory.
constexpr Bytes kLargestShrunk = mebibytes(16);

constexpr std::array kDiagnoses{diagnose_crash};

class Explainer {
 public:
  Explainer(const SolutionTester& tester, FailureOrigin origin, Duration budget)
      : tester_(tester), origin_(std::move(origin)), budget_(budget) {}

  Explanation run() {
    if (origin_.failure.verdict() == Verdict::kTimeLimit) or_note([&] { explain_slowness(); });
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

  Bytes input_size() const { return size_of(origin_.failure.files.input); }

  /// Finds no growth if the program is not slow but stuck, which a counterexample shows best.
  void explain_slowness() {
    const bool is_idle = origin_.failure.run.result.is_idle;
    const bool has_family = origin_.spec && !origin_.spec->family.empty();
    if (is_idle || input_size() <= kTinyInput || !has_family || tester_.reference() == nullptr)
      return;

    auto measured = measure_growth(tester_, *origin_.spec, budget_);
    if (Growth* growth = std::get_if<Growth>(&measured)) {
      result_.growth = std::move(*growth);
    } else {
      head_start_ = std::move(std::get<StuckInput>(measured).input);
    }
  }

  void explain_failure() {
    std::vector<Diagnosis> diagnoses;
    for (const auto start : kDiagnoses) {
      or_note([&] { diagnoses.push_back(start(tester_, budget_)); });
    }
    std::optional<Failure> smaller;
    or_note([&] { smaller = find_smaller(); });
    Failure shown = smaller ? std::move(*smaller) : std::move(origin_.failure);
    for (const Diagnosis& diagnosis : diagnoses) or_note([&] { diagnosis(shown, result_); });
    result_.counterexample = std::move(shown);
  }

  std::optional<Failure> find_smaller() {
    // Time is set aside for the runs that confirm the result and examine it.
    const bool is_slow = origin_.failure.verdict() == Verdict::kTimeLimit;
    const Duration reserve = is_slow ? std::min(tester_.limits.cpu, budget_ / 2) : budget_ / 10;
    const Deadline deadline(budget_ - clock_.elapsed() - reserve);
    if (!is_slow && !repeats(deadline.token())) return std::nullopt;

    if (const auto obstacle = obstacle_to_shrinking()) {
      result_.notes.push_back(fmt::format("The input was not shrunk: {}.", *obstacle));
    } else {
      SmallestFailure smallest(tester_, origin_.failure, deadline.token());
      try {
        if (head_start_) result_.is_shrunk = smallest.fails(*head_start_);
        ShrinkInput{tester_, origin_.spec, smallest, deadline.token(), result_}.run();
      } catch (const OutOfTime&) {
        result_.is_shrunk = result_.is_out_of_time = true;
      }
      if (result_.is_shrunk) return confirm(smallest);
    }
    return origin_.find_smaller ? origin_.find_smaller(origin_.failure, deadline.token())
                                : std::nullopt;
  }

  std::optional<std::string> obstacle_to_shrinking() const {
    if (tester_.problem.interacts()) return "the problem is interactive";
    if (!tester_.problem.is_batch()) return "the problem's cases have arguments, files or passes";
    if (tester_.reference() == nullptr)
      return "there is no reference to give a smaller one's answer";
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
      CaseRun again = tester_.run_case(origin_.failure.files, tester_.limits.cpu, cancel);
      if (again.result.passed()) continue;
      // A report keeps less of a run than an explanation needs.
      again.result.name = origin_.failure.run.result.name;
      if (!origin_.failure.run.output) origin_.failure.run = std::move(again);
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

  std::optional<Failure> confirm(const SmallestFailure& smallest) {
    std::optional<Failure> failure = smallest.confirm();
    if (!failure && smallest.best().size() < input_size().count) {
      result_.is_shrunk = result_.is_out_of_time = false;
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
  Stopwatch clock_;
  /// A smaller input that seemed to fail too.
  std::optional<std::string> head_start_;
  Explanation result_;
};

}  // namespace

Explanation explain(const SolutionTester& tester, FailureOrigin origin, Duration budget) {
  const Interruptible scope;
  return Explainer(tester, std::move(origin), budget).run();
}

Explanation explain(Problem problem, const JudgeContext& context, const Source& source,
                    const std::vector<Case>& cases, const Report& report, Duration budget) {
  const Workspace& workspace = context.cache.workspace();
  const CaseResult& result = *report.first_failure();
  const auto failed = cases.begin() + (&result - report.cases.data());
  choose_reference(problem, context);
  // A smaller input stands in for that case, so it is held to the same rules.
  problem.cases.usual_rules = failed->rules;
  problem.cases.usual_rules.hint.clear();
  const SolutionTester tester(problem, context, source, context.build_helper(source));
  Failure first{OpenCase(*failed, workspace), {result}};
  FailureOrigin origin{std::move(first), spec_of(*failed, tester.problem)};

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
  return explain(tester, std::move(origin), budget);
}

}  // namespace spar
