#include <fmt/format.h>

#include <CLI/CLI.hpp>

#include "cli/args/usage.hpp"
#include "problem/problem.hpp"
#include "support/error.hpp"
#include "support/fs/files.hpp"

namespace spar::cli {

Usage::Option Usage::add_problem() {
  add_cases_only();
  return add("PROBLEM", options->problem, "A name from `spar list`, or a problem's folder or zip")
      .required();
}

void Usage::add_cases_only() {
  add("--cases-only", options->cases_only, "Use only the stored cases of another judge's problem");
}

void Usage::add_source_reading() {
  add("--lang NAME", options->language, "The language (by FILE's extension)");
  add("-I DIR", options->include_folders, "A folder of your headers or modules");
}

void Usage::add_rules() {
  RuleOptions& rules = options->rules;
  add("--time-limit SECONDS", rules.time_limit, {Budget::kLeastSeconds, Budget::kMostSeconds},
      "CPU time per case, in any language");
  add("--memory-limit MIB", rules.memory_limit, {1, Budget::kMostMebibytes}, "Memory per case");
  add("--output-limit MIB", rules.output_limit, {1, Budget::kMostMebibytes}, "Output per case");
  add("--checker NAME_OR_FILE", rules.checker, "tokens, lines, exact, nocase, or a program");
  add("--float-tolerance E", rules.float_tolerance, {0, 1e9},
      "Absolute or relative error allowed in numbers");
  add("--interactor FILE", rules.interactor, "A program that converses with yours");
  add("--convention NAME", rules.convention, "testlib, oj, kattis or cms (guessed)")
      .one_of({"testlib", "oj", "kattis", "cms"});
  add("--input-file NAME", rules.input_file, "Your program reads this, not stdin");
  add("--output-file NAME", rules.output_file, "It writes this, not stdout");
}

void Usage::add_input_rules() {
  add("--shape FILE", options->shape, "What the inputs look like (input.shape, or inferred)");
  add("--validator FILE", options->validator, "A program that exits with 0 on a valid input");
}

void Usage::add_running() {
  add("-j,--jobs N", options->jobs, {1, 256}, "Cases to run at once (one per core)");
  add("--no-sandbox", options->no_sandbox, "Run unconfined: for trusted code only");
}

void Usage::add_solution(SolutionOptions& own) {
  add_problem();
  add("FILE", own.file, "Your source code");
  add_source_reading();
  add_rules();
  add("--against FILE", own.against, "A program that gives the right answers");
  add_input_rules();
  add("--no-explain", own.no_explain, "Give the verdict and no more");
  add("--no-lines", own.no_lines, "Explain, but do not say which line to change");
  add("--explain-seconds S", own.explain_seconds, {0.1, 3600},
      "Time for explaining a failure (5; in stress, 20)");
  add_running();
}

void Usage::allow_source_alone() {
  after_parsing([given = options, name = command_->get_name()](const Strings&) {
    if (!given->file.empty()) return;
    const fs::path operand = given->problem;
    if (!is_file(operand) && (is_folder(operand) || !operand.has_extension())) {
      throw InputError(fmt::format("FILE is required. `spar {} --help` shows the usage.", name));
    }
    std::swap(given->problem, given->file);
  });
}

}  // namespace spar::cli
