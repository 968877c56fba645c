// `spar test` and `spar submit`, which differ in their cases and in what they record.

#include <fmt/format.h>

#include "cli/app.hpp"
#include "cli/command_line.hpp"
#include "cli/commands.hpp"
#include "cli/explanation_view.hpp"
#include "cli/keep.hpp"
#include "cli/report_view.hpp"
#include "cli/send.hpp"
#include "cli/watch.hpp"
#include "diagnose/explain.hpp"
#include "grading/grade.hpp"
#include "json/documents.hpp"
#include "store/history.hpp"
#include "store/saved.hpp"
#include "support/decode.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

constexpr double kSecondsToExplain = 5;

/// One source on one problem.
class Judging {
 public:
  explicit Judging(App& app)
      : app_(app),
        problem_(app.problem_to_judge()),
        source_(app.source(app.options.file, problem_)),
        as_written_(read_text(app.options.file, Source::kSizeLimit)) {}

  const Problem& problem() const { return problem_; }
  Verdict verdict() const { return report_.verdict; }

  void grade(const std::function<CaseSet()>& cases, bool keep_going) {
    const auto keep_cases = [&] {
      set_ = cases();
      return set_.borrow();
    };
    const auto show = [&](const Report& report) { app_.console.working(view_.progress(report)); };
    report_ = Grading{problem_, app_.workshop(), keep_cases, keep_going, show}.grade(source_);
  }

  void record() const {
    const CaseResult* failure = report_.first_failure();
    try {
      History(app_.places.data)
          .record({problem_.identity(), source_.language->name,
                   fs::path(app_.options.file).filename(), as_written_, report_.verdict,
                   report_.time(), report_.memory(),
                   !app_.options.changes_rules() && report_.unchecked_count() == 0,
                   failure != nullptr ? failure->name : ""});
    } catch (const JudgeError& error) {
      app_.console.warn(fmt::format("the result was not recorded: {}", error.what()));
    }
  }

  /// The verdict comes first, since an explanation takes a while.
  Exit conclude(bool may_explain) const {
    Console& console = app_.console;
    if (!app_.options.json) console.print(view_.summary(report_));
    const CaseResult* failure = report_.first_failure();
    const bool is_at_fault = failure != nullptr && report_.verdict != Verdict::kJudgeError;
    std::optional<Explained> explained;
    if (is_at_fault && may_explain) explained = keep(app_, problem_, explanation());

    if (app_.options.json) {
      console.print_document(json::report(problem_, *source_.language, report_, explained));
    } else if (is_at_fault) {
      const bool needs_case = !explained || !explained->explanation.shows_failure();
      console.print((needs_case ? view_.details(*failure) : "") +
                    (explained ? describe(*explained, *failure, console) : "") +
                    view_.other_failures(report_));
    }
    if (is_at_fault) mention_other_causes(*failure);
    if (!app_.options.json) console.print(view_.unchecked(report_));
    if (const std::size_t count = report_.unchecked_count(); count > 0) {
      console.warn(fmt::format(
          "{} no answer, so the output was not checked. --against BRUTE supplies answers.",
          count == 1 ? "1 case has" : fmt::format("{} cases have", count)));
    }
    return report_.lacks_verdict() ? Exit::kNotAccepted : exit_for(report_.verdict);
  }

 private:
  /// Those that lie outside the solution's algorithm.
  void mention_other_causes(const CaseResult& failure) const {
    if (failure.verdict != Verdict::kWrongAnswer || problem_.converses()) return;
    if (failure.evidence->output.text.empty() && problem_.named_files.output.empty() &&
        contains_any(source_.text, {"freopen", "fopen", "ofstream", "FileWriter"})) {
      app_.console.warn(
          "it printed nothing, and its source opens files. If the problem "
          "names files, give them with --input-file and --output-file.");
    }
    if (failure.name.starts_with("saved/") && problem_.reference.empty()) {
      const Options& options = app_.options;
      app_.console.warn(fmt::format(
          "that answer was saved from a brute force. If it is wrong:\n  spar saved {} --clear",
          shell_word(options.problem.empty() ? options.file : options.problem)));
    }
  }

  Explanation explanation() const {
    app_.console.working("looking for the cause");
    try {
      return explain(problem_, app_.workshop(), source_, set_.cases, report_,
                     from_seconds(app_.options.explain_seconds.value_or(kSecondsToExplain)));
    } catch (const std::runtime_error& error) {
      return {.notes = {printable(fmt::format("There is no explanation: {}", error.what()))}};
    }
  }

  App& app_;
  const Problem problem_;
  const Source source_;
  /// Without what the problem adds to a submission, or what the compiler needs changed.
  const std::string as_written_;
  const ReportView view_{app_.console, problem_, source_};
  CaseSet set_;
  Report report_;
};

/// Only a person at a terminal is told what to do next.
void suggest(App& app, std::string_view purpose, const std::string& command) {
  if (app.console.is_terminal() && !app.options.json)
    app.console.print(app.console.suggestion(purpose, command));
}

Exit test_once(App& app) {
  Judging judging(app);
  const Problem& problem = judging.problem();
  const std::vector<Case> saved = SavedCases(app.places.data).of(problem.identity());
  if (problem.samples.empty() && saved.empty()) {
    throw InputError(
        app.options.problem.empty()
            ? fmt::format("no case lies beside {0}, and none is saved. Name a problem: `spar test "
                          "PROBLEM {0}`.",
                          app.options.file)
            : fmt::format("{} has no samples. `spar submit` runs its cases.", problem.name));
  }
  judging.grade([&] { return samples_and(saved, problem, app.workshop()); }, true);
  const Exit status = judging.conclude(app.options.explain && !app.options.no_explain);
  if (status == Exit::kSuccess && !(problem.recipes.empty() && problem.secrets.empty()) &&
      !app.options.problem.empty()) {
    suggest(app, "Now on all cases:", command_like(app.options, "submit"));
  }
  return status;
}

}  // namespace

Exit run_test(App& app) { return app.options.watch ? watch(app, test_once) : test_once(app); }

Exit run_submit(App& app) {
  if (app.options.server) return submit_to_server(app);
  Judging judging(app);
  judging.grade([&] { return all_cases(judging.problem(), app.workshop()); },
                app.options.keep_going);
  judging.record();
  const Exit status = judging.conclude(!app.options.no_explain);
  const Problem& problem = judging.problem();
  if (status == Exit::kSuccess && problem.is_in_kit) {
    suggest(app, "Beside the references:", command_like(app.options, "compare"));
    suggest(app, "What to try next:", "spar list");
  } else if (status == Exit::kNotAccepted && judging.verdict() != Verdict::kCompileError &&
             !problem.hints.empty()) {
    suggest(app, "Stuck?", fmt::format("spar show {} --hint 1", shell_word(app.options.problem)));
  }
  return status;
}

}  // namespace spar::cli
