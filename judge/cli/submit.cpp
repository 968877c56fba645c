// `spar test` and `spar submit`, which differ in their cases and in what they record.

#include <fmt/core.h>

#include "cli/app.hpp"
#include "cli/commands.hpp"
#include "cli/json.hpp"
#include "cli/report_view.hpp"
#include "grading/grade.hpp"
#include "store/history.hpp"

namespace spar::cli {
namespace {

Report grade_and_print(App& app, Grading grading, const Source& source) {
  const ReportView view(app.console, grading.problem, source);
  grading.observer = [&](const Report& report) { app.console.working(view.progress(report)); };
  Report report = grading.grade(source);
  if (app.options.json) {
    app.console.print_document(json::report(grading.problem, *source.language, report));
  } else {
    app.console.print(view.result(report));
  }
  return report;
}

Exit exit_for(Verdict verdict) {
  if (verdict == Verdict::kJudgeError) return Exit::kBroken;
  return verdict == Verdict::kAccepted ? Exit::kSuccess : Exit::kNotAccepted;
}

void record(App& app, const Problem& problem, const Source& source, const Report& report) {
  try {
    History(app.places.data)
        .record({problem.identity(), source.language->name, source.name, source.text,
                 report.verdict, report.time(), report.memory(), !app.options.changes_rules()});
  } catch (const JudgeError& error) {
    app.console.warn(fmt::format("the result was not recorded: {}", error.what()));
  }
}

}  // namespace

Exit run_test(App& app) {
  const Problem problem = app.problem();
  if (problem.samples.empty()) {
    throw InputError(fmt::format("{} has no samples. `spar submit` runs its cases.", problem.name));
  }
  const Source source = app.source(problem);
  const auto samples = [&] { return CaseSet{problem.samples}; };
  return exit_for(grade_and_print(app, {problem, app.workshop(), samples, true}, source).verdict);
}

Exit run_submit(App& app) {
  const Problem problem = app.problem();
  const Source source = app.source(problem);
  const auto cases = [&] { return all_cases(problem, app.workshop()); };
  const Report report =
      grade_and_print(app, {problem, app.workshop(), cases, app.options.keep_going}, source);
  record(app, problem, source, report);
  return exit_for(report.verdict);
}

}  // namespace spar::cli
