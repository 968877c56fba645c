#include "diagnose/stress.hpp"

#include <fmt/format.h>

#include "cli/app.hpp"
#include "cli/commands.hpp"
#include "cli/explanation_view.hpp"
#include "cli/keep.hpp"
#include "cli/stress_view.hpp"
#include "grading/prepare.hpp"
#include "json/documents.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

constexpr double kSecondsToSearch = 10;

/// More than `submit` has, so that a busy host seldom changes what a seed gives.
constexpr double kSecondsToShrink = 20;

/// A brute force cannot be expected to take a problem's large inputs.
constexpr std::uint64_t kSizeForBruteForce = 200;

Problem problem_to_stress(App& app) {
  const Options& options = app.options;
  Problem problem = app.problem_to_judge();
  if (!problem.is_batch()) {
    throw InputError(
        fmt::format("stress cannot test {}: it is interactive or multi-pass, or its cases have "
                    "arguments or files",
                    problem.name));
  }
  if (options.against) problem.reference = problem.brute_force;
  if (problem.is_package) choose_reference(problem, app.workshop());

  Strings missing;
  if (problem.reference.empty()) missing.emplace_back("--against BRUTE for the right answers");
  if (problem.generator.empty() && problem.validators.empty())
    missing.emplace_back("--gen GENERATOR for the inputs");
  if (missing.empty()) return problem;
  throw InputError(fmt::format("stress needs {}{}", join(missing, " and "),
                               options.problem.empty() ? ", or a PROBLEM that has them" : ""));
}

StressResult search(App& app, const Problem& problem, const Source& source) {
  const Options& options = app.options;
  try {
    Build build = app.workshop().build(source);
    if (!build.program) return {.verdict = Verdict::kCompileError, .error = build.message};
    Rig rig(problem, app.workshop(), source, std::move(build.program));
    Stress stress{
        .rig = rig,
        .seed = options.seed.value_or(1),
        .count = options.count.value_or(Stress::kNoEnd),
        .time = from_seconds(options.seconds.value_or(kSecondsToSearch)),
        .largest_size =
            options.size.value_or(options.against ? kSizeForBruteForce : Stress::kNoEnd),
        .budget = from_seconds(options.explain_seconds.value_or(kSecondsToShrink)),
        .observer = [&](const Coverage& coverage) { app.console.working(progress_of(coverage)); }};
    if (options.no_explain) stress.budget.reset();
    return stress.run();
  } catch (const JudgeError& error) {
    return {.verdict = Verdict::kJudgeError, .error = printable(error.what())};
  }
}

void warn_of_surprises(const StressResult& result, App& app) {
  const Options& options = app.options;
  if (result.verdict == Verdict::kAccepted && result.coverage.runs < options.count) {
    app.console.warn(
        fmt::format("time ran out before run {}. --seconds gives more.", *options.count));
  }
  if (result.verdict != Verdict::kWrongAnswer || !options.against) return;
  const std::optional<Failure>& failure = result.explanation->counterexample;
  if (failure && size_of(failure->files.answer) == Bytes{}) {
    app.console.warn(
        fmt::format("{} printed nothing, so the fault may be its own.", *options.against));
  }
}

}  // namespace

Exit run_stress(App& app) {
  const Problem problem = problem_to_stress(app);
  const Source source = app.source(app.options.file, problem);
  StressResult result = search(app, problem, source);
  warn_of_surprises(result, app);
  std::optional<Explained> explained;
  if (result.explanation) explained = keep(app, problem, std::move(*result.explanation));

  Console& console = app.console;
  if (app.options.json) {
    console.print_document(json::stress(problem, app.options.seed.value_or(1), result, explained));
    return exit_for(result.verdict);
  }
  const std::string title =
      fmt::format("{}{} against {}", app.options.problem.empty() ? "" : problem.name + " · ",
                  source.name, app.options.against.value_or("the reference"));
  console.print(console.paint(Style::kBold, printable_line(title)) + '\n' +
                describe(result, problem, console) +
                (explained ? describe(*explained, {}, console) : ""));
  return exit_for(result.verdict);
}

}  // namespace spar::cli
