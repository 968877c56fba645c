#include <fmt/format.h>

#include "cli/commands/practice/test_cases.hpp"
#include "cli/terminal/live_streams.hpp"
#include "diagnose/debug_session.hpp"
#include "grading/grader.hpp"
#include "store/last_failure.hpp"

namespace spar::cli {
namespace {

struct NamedInput {
  std::string name;
  Fd content;
};

NamedInput input_of(const Case& files, App& app) {
  return {files.name, OpenCase(files, app.cache().workspace()).input};
}

NamedInput first_failing_case(const Problem& problem, const Source& source, App& app) {
  require_cases_to_test(problem, app);
  const CaseSet set = cases_to_test(problem, {}, app);
  const Report report = Grader{problem, app.context(), [&] { return set.borrow(); }}.grade(source);
  if (report.verdict == Verdict::kJudgeError) throw JudgeError(report.cause());
  const CaseResult* failure = report.first_failure();
  if (failure != nullptr) return input_of(*case_called(failure->name, set.cases), app);
  throw InputError(fmt::format("{} has failed on no input yet. Choose one with --case or --input.",
                               source.name));
}

NamedInput input_to_debug(const OneInputOptions& options, const Problem& problem,
                          const Source& source, App& app) {
  if (options.input) return {*options.input, whole_input(options.input, app)};
  require_plain_input(problem);
  if (options.case_name)
    return input_of(cases_to_test(problem, {*options.case_name}, app).cases.front(), app);
  std::optional<LastFailure> last = LastFailure::of(options.file, app.cache());
  if (last && (options.problem.empty() || last->problem == problem.identity()))
    return {last->name, std::move(last->input)};
  return first_failing_case(app.problem_to_judge(), source, app);
}

Exit run_debug(const OneInputOptions& options, App& app) {
  if (options.json) throw InputError("debug talks with you, so it has no --json");
  const Problem problem = app.problem();
  const Source source = app.source(options.file, problem);
  const DebugSession session(source, options.file, app.context());
  app.console.working("compiling " + source.name);
  if (!session.build().program) {
    app.console.print_error(fmt::format("Compile error\n{}", trim(session.build().message)));
    return Exit::kNotAccepted;
  }
  const NamedInput input = input_to_debug(options, problem, source, app);
  const Strings command =
      session.command(input.content, problem.budget.limits_for(*source.language));
  app.console.print_error(
      fmt::format("debugging {} on {}.\n{}", source.name, input.name, session.advice()));
  return run_in_foreground(command) ? Exit::kSuccess : Exit::kNotAccepted;
}

}  // namespace

void declare_debug(Usage& usage) {
  usage.runs(run_debug).add_to(usage, "Use this input", "Use this case's input");
}

}  // namespace spar::cli
