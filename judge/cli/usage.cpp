#include "cli/usage.hpp"

#include <fmt/format.h>

#include "cli/number_option.hpp"
#include "cli/online_usage.hpp"
#include "problem/problem.hpp"
#include "support/error.hpp"
#include "support/files.hpp"

namespace spar::cli {
namespace {

CLI::Option* add_problem(CLI::App& command, Options& options) {
  add_cases_only(command, options);
  return command
      .add_option("PROBLEM", options.problem,
                  "A name from `spar list`, or a problem's folder or zip")
      ->required()
      ->type_name("");
}

void add_running(CLI::App& command, Options& options) {
  add_number(command, "-j,--jobs", options.jobs, {1, 256}, "Cases to run at once (one per core)");
  command.add_flag("--no-sandbox", options.no_sandbox, "Run unconfined: for trusted code only");
}

void add_rules(CLI::App& command, Options& options) {
  add_number(command, "--time-limit", options.time_limit,
             {Budget::kLeastSeconds, Budget::kMostSeconds}, "CPU time per case, in any language")
      ->type_name("SECONDS");
  add_number(command, "--memory-limit", options.memory_limit, {1, Budget::kMostMebibytes},
             "Memory per case")
      ->type_name("MIB");
  add_number(command, "--output-limit", options.output_limit, {1, Budget::kMostMebibytes},
             "Output per case")
      ->type_name("MIB");
  command.add_option("--checker", options.checker, "tokens, lines, exact, nocase, or a program")
      ->type_name("NAME_OR_FILE");
  add_number(command, "--float-tolerance", options.float_tolerance, {0, 1e9},
             "Absolute or relative error allowed in numbers")
      ->type_name("E");
  command.add_option("--interactor", options.interactor, "A program that converses with yours")
      ->type_name("FILE");
  command.add_option("--convention", options.convention, "testlib, oj, kattis or cms (guessed)")
      ->check(CLI::IsMember({"testlib", "oj", "kattis", "cms"}).description(""))
      ->type_name("NAME");
  command.add_option("--input-file", options.input_file, "Your program reads this, not stdin")
      ->type_name("NAME");
  command.add_option("--output-file", options.output_file, "It writes this, not stdout")
      ->type_name("NAME");
}

void add_reading(CLI::App& command, Options& options) {
  command.add_option("--lang", options.language, "The language (by FILE's extension)")
      ->type_name("NAME");
  command.add_option("-I", options.include_folders, "A folder of your headers or modules")
      ->allow_extra_args(false)
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
      ->type_name("DIR");
}

void add_solution(CLI::App& command, Options& options) {
  add_problem(command, options);
  command.add_option("FILE", options.file, "Your source code")->type_name("");
  add_reading(command, options);
  add_rules(command, options);
  command.add_option("--against", options.against, "A program that gives the right answers")
      ->type_name("FILE");
  command.add_flag("--no-explain", options.no_explain, "Give the verdict and no more");
  add_number(command, "--explain-seconds", options.explain_seconds, {0.1, 3600},
             "Time for explaining a failure (5; in stress, 20)")
      ->type_name("S");
  add_running(command, options);
}

/// Lets the command's one operand be the source.
void allow_source_alone(CLI::App& command, Options& options) {
  command.parse_complete_callback([&options, name = command.get_name()] {
    if (!options.file.empty()) return;
    const fs::path operand = options.problem;
    if (!is_file(operand) && (is_folder(operand) || !operand.has_extension())) {
      throw InputError(fmt::format("FILE is required. `spar {} --help` shows the usage.", name));
    }
    std::swap(options.problem, options.file);
  });
}

void add_judging(CLI::App& command, Options& options) {
  add_solution(command, options);
  command.add_flag("--keep-going", options.keep_going, "Run past the first failure");
}

void add_submitting(CLI::App& command, Options& options) {
  add_judging(command, options);
  command.get_option("FILE")->required();
  CLI::Option* server =
      command.add_option("--server", options.server, "Send it to this online judge")
          ->type_name("URL");
  command.parse_complete_callback([&command, server] {
    if (server->count() == 0) return;
    const Strings still_hold{"PROBLEM", "FILE", "--server",    "--json",
                             "--lang",  "-I",   "--no-explain"};
    for (const CLI::Option* given : command.parse_order()) {
      if (is_one_of(given->get_name(), still_hold)) continue;
      throw InputError(fmt::format("a server judges by its own rules. Leave out {}, or --server.",
                                   given->get_name()));
    }
  });
}

void add_testing(CLI::App& command, Options& options) {
  add_judging(command, options);
  allow_source_alone(command, options);
  command.add_flag("--explain", options.explain, "Explain the first failure, as submit does");
  command.add_flag("--watch", options.watch, "Run again on every save")->excludes("--json");
  command.footer("`spar test FILE` runs the cases beside FILE, and those saved for it.");
}

void add_stressing(CLI::App& command, Options& options) {
  const auto add_file = [&](const char* flag, std::optional<std::string>& file, const char* help) {
    return command.add_option(flag, file, help)->type_name("FILE");
  };
  CLI::Option* generator =
      add_file("--gen", options.generator, "A program that takes a seed and prints an input");
  add_file("--validator", options.validator, "A program that exits with 0 on a valid input");
  add_number(command, "--count", options.count, {1, kAnyNumber}, "Stop after this many runs");
  add_number(command, "--seconds", options.seconds, {0.001, 1e7}, "Stop after this long (10)")
      ->type_name("S");
  add_number(command, "--seed", options.seed, {0, kAnyNumber}, "Decides the inputs (1)");
  add_number(command, "--size", options.size, {1, kAnyNumber}, "The largest size to generate")
      ->excludes(generator);
  add_solution(command, options);
  allow_source_alone(command, options);
  command.footer("For any other problem: `spar stress FILE --against BRUTE --gen GENERATOR`.");
}

void add_saved(CLI::App& command, Options& options) {
  command.add_option("PROBLEM", options.problem, "A problem, or a FILE that was stressed alone")
      ->type_name("");
  command.add_flag("--clear", options.clear, "Delete them");
  command.add_flag("--all", options.all, "Those of every problem");
}

void add_generating(CLI::App& command, Options& options) {
  add_problem(command, options);
  command.add_option("--out", options.out, "The folder to write to")->required()->type_name("DIR");
  CLI::Option* count =
      add_number(command, "--count", options.count, {1, 100'000}, "Make this many fresh cases");
  add_number(command, "--seed", options.seed, {0, kAnyNumber}, "Their seed (1)")->needs(count);
  add_number(command, "--size", options.size, {1, kAnyNumber}, "Their size (mixed)")->needs(count);
  command.add_flag("--force", options.force, "Replace files that differ");
  add_running(command, options);
}

void add_verifying(CLI::App& command, Options& options) {
  add_problem(command, options)->required(false);
  command.add_flag("--all", options.all, "Every problem of the kit");
  CLI::Option* mutate = command.add_flag("--mutate", options.mutate,
                                         "Check that the cases catch slips in the reference");
  add_number(command, "--seconds", options.seconds, {0.001, 1e7},
             "Stress on each slip that they miss (5)")
      ->type_name("S")
      ->needs(mutate);
  command.add_flag("--update-digests", options.update_digests,
                   "Record the generated cases as they are");
  add_rules(command, options);
  add_running(command, options);
}

void add_exporting(CLI::App& command, Options& options) {
  add_problem(command, options);
  command.add_option("--out", options.out, "The new folder (after the problem)")->type_name("DIR");
  add_running(command, options);
}

void add_showing(CLI::App& command, Options& options) {
  add_problem(command, options);
  add_number(command, "--hint", options.hint, {1, 1000}, "A hint. The first is the gentlest");
  command.add_flag("--editorial", options.editorial, "The whole explanation");
  command.add_option("--solution", options.language, "The reference in this language")
      ->type_name("LANG");
}

void add_starter(CLI::App& command, Options& options, const char* language_help) {
  command.add_option("--lang", options.language, language_help)->type_name("NAME");
  command.add_option("--template", options.template_file, "Start from this file of yours")
      ->type_name("FILE");
  command.footer(
      "Your own template for C++ is ~/.config/spar/templates/template.cpp, and so on.\n"
      "A line with `spar:read` in it marks where the input is read.");
}

void add_starting(CLI::App& command, Options& options) {
  add_problem(command, options);
  command.add_option("FILE", options.file, "The file to write (PROBLEM.cpp)")->type_name("");
  add_starter(command, options, "The language (by FILE's extension, or cpp)");
}

void add_listening(CLI::App& command, Options& options) {
  command.add_option("--out", options.out, "Where to put the problems (here)")->type_name("DIR");
  add_starter(command, options, "The starter's language (cpp)");
  add_number(command, "--port", options.port, {0, 65535}, "The port on 127.0.0.1 (10043)");
  add_number(command, "--count", options.count, {1, kAnyNumber}, "Stop after this many problems");
}

void add_history(CLI::App& command, Options& options) {
  CLI::Option* problem = add_problem(command, options)->required(false);
  CLI::Option* limit =
      add_number(command, "--limit", options.count, {1, 1'000'000'000}, "List this many (20)");
  add_number(command, "--source", options.submission, {1, kAnyNumber / 2},
             "Print a submission's source")
      ->type_name("ID")
      ->excludes(problem)
      ->excludes(limit);
}

void add_comparing(CLI::App& command, Options& options) {
  add_problem(command, options);
  command.add_option("FILE", options.files, "Your solutions")
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
      ->type_name("");
  command.add_flag("--all", options.all, "The references in every language");
  add_number(command, "--repeats", options.count, {1, 1000}, "Runs for each median (5)");
  command
      .add_option_function<std::string>(
          "--html", [&options](const std::string& page) { options.html = page; },
          "Also write a page with plots")
      ->expected(0, 1)
      ->type_name("[PAGE.html]");
  add_reading(command, options);
  add_rules(command, options);
  add_running(command, options);
}

void add_tracing(CLI::App& command, Options& options) {
  command.add_option("TEXT", options.text, "The text to search")->required()->type_name("");
  command.add_option("PATTERN", options.pattern, "What to find in it")->required()->type_name("");
  command.add_flag("--all", options.all, "Print every step, and wait for no key");
  command.footer(
      "Try `spar trace ABABDABABCABAB ABABCABAB`. Put -- before a TEXT that starts with -.");
}

void add_bundling(CLI::App& command, Options& options) {
  command.add_option("FILE", options.file, "Your source code")->required()->type_name("");
  command.add_option("--out", options.out, "Write this file, not stdout")->type_name("FILE");
  command.add_flag("--force", options.force, "Replace that file if it exists");
  add_reading(command, options);
}

void add_creating(CLI::App& command, Options& options) {
  command.add_option("NAME", options.out, "The new problem's folder")->required()->type_name("");
}

}  // namespace

void add_commands(CLI::App& spar, Invocation& invocation) {
  Options& options = invocation.options;
  const auto add = [&](const char* name, Exit (*run)(App&), const char* help) -> CLI::App& {
    CLI::App* command = spar.add_subcommand(name, help);
    command->callback([&invocation, run] { invocation.command = run; });
    command->add_flag("--json", options.json, "Print one JSON document");
    command->footer("");
    return *command;
  };
  add("list", run_list, "List the kit's problems");
  add_showing(add("show", run_show, "Read a problem, or its hints"), options);
  add_starting(add("new", run_new, "Start a solution that reads the input"), options);
  add_testing(add("test", run_test, "Judge a solution on the samples and saved cases"), options);
  add_submitting(add("submit", run_submit, "Judge it on all cases, and explain a failure"),
                 options);
  add_stressing(add("stress", run_stress, "Search for a small input on which it fails"), options);
  add_comparing(add("compare", run_compare, "Time it beside the references"), options);
  add_history(add("history", run_history, "List past submissions, or get one back"), options);
  add_tracing(add("trace", run_trace, "Watch KMP step by step"), options);
  add_bundling(add("bundle", run_bundle, "Make one file of a source and its headers"), options);
  add_saved(add("saved", run_saved, "List or clear the saved counterexamples"), options);
  add_creating(add("create", run_create, "Start a problem of your own"), options);
  add_generating(add("gen", run_gen, "Write a problem's cases to a folder"), options);
  add_verifying(add("verify", run_verify, "Check a problem's inputs and solutions"), options);
  add_exporting(add("export", run_export, "Write a problem as an ICPC package"), options);
  add_listening(add("listen", run_listen, "Receive problems from Competitive Companion"), options);
  add_serving(add("serve", run_serve, "Run an online judge"), options);
  add_working(add("worker", run_worker, "Judge for an online judge's database"), options);
  add_administering(add("admin", run_admin, "Manage an online judge's users and data"), options);
  add_logging_in(add("login", run_login, "Log in to an online judge, to submit there"), options);
  add("doctor", run_doctor, "Show the languages and the protections in force");
}

}  // namespace spar::cli
