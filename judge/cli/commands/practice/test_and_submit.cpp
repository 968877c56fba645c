// `spar test` and `spar submit`, which differ in their cases and in what they record.

#include <fmt/format.h>

#include <algorithm>
#include <future>

#include "cli/commands/online/remote_submit.hpp"
#include "cli/commands/practice/test_cases.hpp"
#include "cli/commands/practice/verdict_warnings.hpp"
#include "cli/views/error_list.hpp"
#include "cli/views/report_view.hpp"
#include "cli/views/views.hpp"
#include "diagnose/explain.hpp"
#include "grading/grader.hpp"
#include "store/history.hpp"
#include "support/decode.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

constexpr double kSecondsToExplain = 5;
constexpr Duration kUnnoticed = std::chrono::milliseconds(100);

struct TestOptions : SolutionOptions {
  /// It changes nothing, since `test` always runs every case.
  bool keep_going = false;
  bool explain = false;
  bool watch = false;
  bool verbose = false;
  Strings cases;
};

struct SubmitOptions : SolutionOptions {
  bool keep_going = false;
  std::optional<std::string> server;
};

/// One source on one problem.
class LocalJudgement {
 public:
  LocalJudgement(const SolutionOptions& options, App& app)
      : options_(options),
        app_(app),
        problem_(app.problem_to_judge()),
        source_(app.source(app.options.file, problem_)),
        as_written_(read_text(app.options.file, Source::kSizeLimit)) {}

  const Problem& problem() const { return problem_; }
  Verdict verdict() const { return report_.verdict; }

  void grade(const std::function<CaseSet()>& cases, bool keep_going, bool is_verbose = false) {
    const auto keep_cases = [&] {
      set_ = cases();
      return set_.borrow();
    };
    const auto show = [&](const Report& report) {
      if (!options_.events) return app_.console.working(view_.progress(report));
      if (!report.cases.empty()) app_.console.print_event(json::case_event(report.cases.back()));
    };
    app_.context().expect_edits(source_);
    // Someone who is reading a verdict does not mind that the prompt comes a little later.
    if (app_.console.is_terminal() && app_.context().jobs > 1)
      precompiling_ = std::async(std::launch::async,
                                 [this] { app_.context().quietly().expect_more_builds(source_); });
    is_verbose_ = is_verbose;
    const Bytes evidence = is_verbose ? kibibytes(64) : kUsualEvidence;
    report_ =
        Grader{problem_, app_.context(), keep_cases, keep_going, show, evidence, is_verbose}.grade(
            source_);
  }

  void record() const {
    const CaseResult* failure = report_.first_failure();
    try {
      History(app_.places.data)
          .record({problem_.identity(), source_.language->name, fs::path(options_.file).filename(),
                   as_written_, report_.verdict, report_.time(), report_.memory(),
                   !options_.changes_rules() && report_.unchecked_count() == 0,
                   failure != nullptr ? failure->name : ""});
    } catch (const JudgeError& error) {
      app_.console.warn(fmt::format("the result was not recorded: {}", error.what()));
    }
  }

  /// The verdict comes first, since an explanation takes a while.
  Exit conclude(bool may_explain) const {
    Console& console = app_.console;
    if (options_.prints_text())
      console.print(view_.summary(report_) + (is_verbose_ ? view_.every_case(report_) : ""));
    const CaseResult* failure = report_.first_failure();
    const bool is_at_fault = failure != nullptr && report_.verdict != Verdict::kJudgeError;
    std::optional<Explanation> explanation;
    if (is_at_fault && may_explain)
      save_counterexample(explanation.emplace(explain_failure()), problem_, app_);
    if (report_.verdict == Verdict::kCompileError && may_explain && !options_.no_lines)
      explanation = explain_compile_error(source_, report_);

    if (is_at_fault) remember(*failure, explanation);

    print_result(is_at_fault ? failure : nullptr, explanation);
    if (is_at_fault) warn_of_other_causes(*failure, source_, problem_, app_);
    if (report_.verdict == Verdict::kAccepted)
      warn_of_time_factor(report_.time(), *source_.language, problem_, console);
    if (const std::size_t count = report_.unchecked_count(); count > 0) {
      console.warn(fmt::format(
          "{} no answer, so the output was not checked. --against BRUTE supplies answers.",
          count == 1 ? "1 case has" : fmt::format("{} cases have", count)));
    }
    if (precompiling_.valid() && precompiling_.wait_for(kUnnoticed) == std::future_status::timeout)
      console.working("precompiling the standard headers, once");
    return report_.lacks_verdict() ? Exit::kNotAccepted : exit_for(report_.verdict);
  }

 private:
  void print_result(const CaseResult* failure,
                    const std::optional<Explanation>& explanation) const {
    Console& console = app_.console;
    if (options_.json)
      return console.print_document(
          json::report(problem_, *source_.language, report_, explanation));
    if (options_.prints_lines()) {
      console.print(ErrorList(source_, options_.file).of(report_, explanation));
      if (report_.verdict == Verdict::kAccepted)
        console.print_error(ReportView::acceptance(report_));
      return;
    }
    if (failure != nullptr) {
      const bool needs_case = !is_verbose_ && !(explanation && explanation->shows_failure());
      console.print((needs_case ? view_.details(*failure) : "") +
                    (explanation ? describe(*explanation, *failure, console) : "") +
                    view_.other_failures(report_));
    }
    if (!is_verbose_) console.print(view_.unchecked(report_));
  }

  void remember(const CaseResult& first, const std::optional<Explanation>& explanation) const {
    if (explanation && explanation->counterexample) {
      return remember_failure("the smallest failing input",
                              explanation->counterexample->files.input, problem_, app_);
    }
    // A saved case has been shrunk, so it is the easiest to debug.
    const auto saved = std::find_if(
        report_.cases.rbegin(), report_.cases.rend(),
        [](const CaseResult& one) { return !one.passed() && one.name.starts_with(kSaved); });
    const std::string& name = saved != report_.cases.rend() ? saved->name : first.name;
    if (const Case* files = case_called(name, set_.cases))
      remember_failure(name, OpenCase(*files, app_.cache().workspace()).input, problem_, app_);
  }

  Explanation explain_failure() const {
    app_.console.working("looking for the cause");
    try {
      return explain(
          problem_, app_.context(), source_, set_.cases, report_,
          {from_seconds(options_.explain_seconds.value_or(kSecondsToExplain)), !options_.no_lines});
    } catch (const std::runtime_error& error) {
      return {.notes = {printable(fmt::format("There is no explanation: {}", error.what()))}};
    }
  }

  const SolutionOptions& options_;
  App& app_;
  const Problem problem_;
  const Source source_;
  /// Without what the problem adds to a submission, or what the compiler needs changed.
  const std::string as_written_;
  const ReportView view_{app_.console, problem_, source_};
  bool is_verbose_ = false;
  CaseSet set_;
  Report report_;
  std::future<void> precompiling_;
};

/// Only a person at a terminal is told what to do next.
void suggest(const SolutionOptions& options, App& app, std::string_view purpose,
             const std::string& command) {
  if (app.console.is_terminal() && options.prints_text())
    app.console.print(app.console.suggestion(purpose, command));
}

Exit test_once(const TestOptions& options, App& app) {
  LocalJudgement judgement(options, app);
  const Problem& problem = judgement.problem();
  if (options.cases.empty()) require_cases_to_test(problem, app);
  judgement.grade([&] { return cases_to_test(problem, options.cases, app); }, true,
                  options.verbose);
  const Exit status =
      judgement.conclude((options.explain || options.prints_lines()) && !options.no_explain);
  if (status == Exit::kSuccess && problem.cases.has_secrets()) {
    suggest(options, app, "Now on all cases:", command_like(options, "submit"));
  }
  return status;
}

Exit run_test(const TestOptions& options, App& app) {
  const auto once = [&] { return test_once(options, app); };
  return options.watch ? watch(app, once) : once();
}

Exit run_submit(const SubmitOptions& options, App& app) {
  if (options.server) return submit_to_server(*options.server, options, app);
  LocalJudgement judgement(options, app);
  if (const Cases& cases = judgement.problem().cases;
      !cases.has_samples() && !cases.has_secrets()) {
    if (!judgement.problem().folder.empty()) require_cases_to_test(judgement.problem(), app);
    throw InputError(
        fmt::format("{0} has no problem, and no case lies beside it. Name a problem: `spar submit "
                    "PROBLEM {0}`.",
                    options.file));
  }
  // The kit's cases are made beside the build. Others may take too long to wait for after an error.
  std::future<CaseSet> cases =
      std::async(judgement.problem().is_in_kit ? std::launch::async : std::launch::deferred,
                 [&problem = judgement.problem(), &context = app.context()] {
                   return all_cases(problem, context);
                 });
  judgement.grade([&] { return cases.get(); }, options.keep_going);
  judgement.record();
  const Exit status = judgement.conclude(!options.no_explain);
  const Problem& problem = judgement.problem();
  if (status == Exit::kSuccess && problem.is_in_kit) {
    suggest(options, app, "Beside the references:", command_like(options, "compare"));
    suggest(options, app, "What to try next:", "spar list");
  } else if (status == Exit::kNotAccepted && judgement.verdict() != Verdict::kCompileError &&
             !problem.teaching.hints.empty()) {
    suggest(options, app, "Stuck?",
            fmt::format("spar show {} --hint 1", shell_word(options.problem_as_given())));
  }
  return status;
}

void refuse_rules_for_a_server(const Strings& given) {
  const Strings still_hold{"PROBLEM", "FILE", "--server",     "--json",
                           "--lang",  "-I",   "--no-explain", "--events"};
  for (const std::string& name : given) {
    if (!is_one_of("--server", given) || is_one_of(name, still_hold)) continue;
    throw InputError(
        fmt::format("a server judges by its own rules. Leave out {}, or --server.", name));
  }
}

}  // namespace

void declare_test(Usage& usage) {
  TestOptions& options = usage.runs(run_test);
  usage.add_solution(options);
  usage.add("--keep-going", options.keep_going, "Run past the first failure");
  usage.add("--explain", options.explain, "Explain the first failure, as submit does");
  usage.add("--case NAME", options.cases, "Only this case");
  usage.add("--verbose", options.verbose, "Show the output and stderr of every case");
  usage.add("--watch", options.watch, "Run again on every save").excludes(usage.named("--json"));
  usage.footer(
      "`spar test FILE` takes the problem that FILE was made for, or the cases beside it.");
}

void declare_submit(Usage& usage) {
  SubmitOptions& options = usage.runs(run_submit);
  usage.add_solution(options);
  usage.add("--keep-going", options.keep_going, "Run past the first failure");
  usage.add("--server URL", options.server, "Send it to this online judge");
  usage.after_parsing(refuse_rules_for_a_server);
  usage.after_parsing([&options](const Strings&) {
    // A problem's verdict rests on its own cases alone.
    options.takes_added_cases =
        options.problem.empty() && !has_manifest(fs::absolute(options.file).parent_path());
    if (options.server && options.problem.empty())
      throw InputError(
          "a server needs the problem's name: `spar submit PROBLEM FILE --server URL`");
  });
}

}  // namespace spar::cli
