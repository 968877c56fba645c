#include <fmt/format.h>
#include <unistd.h>

#include "cli/commands/practice/test_cases.hpp"
#include "cli/commands/practice/verdict_warnings.hpp"
#include "cli/terminal/live_streams.hpp"
#include "grading/prepare/prepare.hpp"
#include "grading/run_verdict.hpp"
#include "json/common.hpp"
#include "support/fs/files.hpp"

namespace spar::cli {
namespace {

/// One run of a program, with no answer to check it by.
class SingleRun {
 public:
  SingleRun(const OneInputOptions& options, const Problem& problem, const Program& program,
            App& app)
      : program_(program), limits_(problem.budget.limits_for(program.language())) {
    if (options.case_name) {
      require_plain_input(problem);
      const CaseSet set = cases_to_test(problem, {*options.case_name}, app);
      input_ = OpenCase(set.cases.front(), app.cache().workspace()).input;
      request_.arguments = set.cases.front().rules.arguments;
      given_ = files_of(set.cases.front().rules, app.cache().workspace());
    } else if (options.input || has_input_ended() || problem.named_files.any()) {
      input_ = whole_input(options.input, app);
    } else {
      input_ = relayed_input();
      is_typed_ = isatty(STDIN_FILENO) == 1;
      // Whoever writes the input may take their time.
      limits_.wall = std::chrono::hours(24);
    }
    request_.input = &input_;
    if (given_) request_.given = &given_;
  }

  const Limits& limits() const { return limits_; }

  /// The output is kept in `output`.
  Outcome run_into(const Fd& output) {
    request_.output = &output;
    return program_.run(request_, limits_);
  }

  Outcome run_live(Console& console) {
    console.clear_progress();
    const std::stop_source stop;
    LiveOutput output({STDOUT_FILENO, limits_.output, is_typed_}, stop);
    LiveOutput errors({STDERR_FILENO, limits_.output, false,
                       [&](std::string_view text) { return program_.with_authors_names(text); }},
                      stop);
    request_.output = &output.write_end();
    request_.errors = &errors.write_end();
    Outcome outcome = program_.run(request_, limits_, stop.get_token());
    output.finish();
    // What it holds now is spar's own remark, such as that a named file was not written.
    if (!outcome.errors.empty()) write_all(errors.write_end(), outcome.errors + '\n');
    outcome.errors = errors.finish();
    if (stop.stop_requested()) outcome.stop = Stop::kOutput;
    return outcome;
  }

 private:
  const Program& program_;
  Limits limits_;
  Fd input_;
  Fd given_;
  Command request_;
  bool is_typed_ = false;
};

Exit report_compile_error(const Compilation& compile, App& app) {
  if (app.options.json) {
    app.console.print_document(json::document(
        {{"ok", false}, {"verdict", "CE"}, {"compile", json::from_compilation(compile)}}));
  } else {
    app.console.print_error(fmt::format("Compile error\n{}", trim(compile.message)));
  }
  return Exit::kNotAccepted;
}

Exit run_once(const OneInputOptions& options, App& app) {
  Console& console = app.console;
  Problem problem = app.problem();
  const Source source = app.source(options.file, problem);
  app.context().expect_edits(source);
  if (problem.time_rule) settle_time_limit(problem, app.context());
  const Build build = app.context().build(source);
  if (!build.program) return report_compile_error(build.summary(source), app);
  if (!options.json && !build.message.empty()) console.print_error(trim(build.message));

  SingleRun single(options, problem, *build.program, app);
  const Fd output = app.cache().workspace().new_file();
  const Outcome run = options.json ? single.run_into(output) : single.run_live(console);
  const Verdict verdict =
      verdict_of_lost_thread(run, *build.program).value_or(verdict_of(run, *build.program));
  if (verdict == Verdict::kRuntimeError) app.context().require_working(*source.language);
  const bool is_clean = verdict == Verdict::kAccepted;
  const std::string cause = is_clean ? "" : cause_of(run, verdict, single.limits());

  if (options.json) {
    console.print_document(json::document(
        {{"ok", is_clean},
         {"verdict", is_clean ? json::Json() : json::Json(code_of(verdict))},
         {"message", cause},
         {"exit_code", run.exit_code},
         {"signal", run.signal},
         {"time_ms", json::milliseconds(run.cpu)},
         {"memory_kib", run.memory.kib()},
         {"output", json::from_excerpt({read_start(output, mebibytes(1)), size_of(output)})},
         {"stderr", printable(run.errors)},
         {"compile", json::from_compilation(build.summary(source))}}));
  } else {
    if (!is_clean) console.print_error(fmt::format("{}: {}", title_of(verdict), cause));
    console.print_error(fmt::format("time {} of {} · memory {} of {}", to_string(run.cpu),
                                    to_string(single.limits().cpu), to_string(run.memory),
                                    to_string(single.limits().memory)));
  }
  if (is_clean) warn_of_time_factor(run.cpu, *source.language, problem, console);
  return is_clean ? Exit::kSuccess : Exit::kNotAccepted;
}

}  // namespace

void declare_run(Usage& usage) {
  OneInputOptions& options = usage.runs(run_once);
  options.add_to(usage, "Read this, not stdin", "Read this case's input");
  usage.after_parsing([&options](const Strings&) { options.ignores_cases = !options.case_name; });
}

}  // namespace spar::cli
