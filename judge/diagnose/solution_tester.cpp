#include "diagnose/solution_tester.hpp"

#include <fmt/format.h>

#include <array>

#include "diagnose/deadline.hpp"
#include "problem/cases/validators.hpp"
#include "problem/programs.hpp"
#include "sandbox/describe_run.hpp"
#include "support/parallel.hpp"

namespace spar {
namespace {

/// A warm run is not measured, so it may stand for a real one only far from any limit.
constexpr Bytes kLargestWarmInput = kibibytes(4);
constexpr int kWarmShareOfTime = 8;

}  // namespace

SolutionTester::SolutionTester(const Problem& given_problem, const JudgeContext& given_context,
                               const Source& given_source, std::unique_ptr<Program> program)
    : problem(given_problem),
      context(given_context),
      source(given_source),
      limits(problem.budget.limits_for(*source.language)),
      solution_(std::move(program), source, context, limits),
      checker_(problem, context) {
  const Languages& languages = context.languages;
  validators_.resize(problem.inputs.validators.size());
  for_each_index(2 + validators_.size(), context.jobs, [&](std::size_t part) {
    if (part == 0 && !problem.solutions.reference.empty() && problem.is_batch()) {
      reference_ = helper_runner(read_reference(problem, languages), problem, context);
    }
    if (part == 1 && !problem.inputs.generator.empty()) generator_.emplace(problem, context);
    if (part < 2) return;
    const Source validator = read_program(problem.inputs.validators[part - 2], problem, languages);
    validators_[part - 2] = helper_runner(validator, problem, context);
  });
}

void SolutionTester::warm_up() {
  const std::array runners{&solution_, reference_.get()};
  for_each_index(runners.size(), context.jobs, [&](std::size_t index) {
    if (runners[index] != nullptr) runners[index]->warm_up();
  });
}

std::optional<std::string> SolutionTester::objection_to(const std::string& input, RunMode mode,
                                                        const std::stop_token& cancel) const {
  for (std::size_t index = 0; index < validators_.size(); ++index) {
    const Runner& validator = *validators_[index];
    const Call call{
        validator_arguments(problem.inputs.validators[index], problem.cases.usual_rules, problem),
        input};
    const Reply reply =
        mode == RunMode::kWarm ? validator.run(call, cancel) : validator.run_cold(call, cancel);
    if (says_valid(reply.run, problem)) continue;
    // A crash counts as a refusal: many validators are a list of assertions.
    return fmt::format("the validator {} {}", validator.program().name(),
                       describe_with_errors(reply.run, validator.limits()));
  }
  return std::nullopt;
}

std::optional<Failure> SolutionTester::failure_on(const std::string& input, Duration cpu,
                                                  RunMode mode,
                                                  const std::stop_token& cancel) const {
  const std::string answer = answer_to(input, mode, cancel);
  if (mode == RunMode::kWarm && passes_warm(input, answer, cpu, cancel)) return std::nullopt;
  OpenCase files = case_of(input, answer);
  CaseRun made = run_case(files, cpu, cancel);
  if (made.result.passed()) return std::nullopt;
  return Failure{std::move(files), std::move(made)};
}

bool SolutionTester::has_exact_answer(const std::string& input, const Failure& failure) const {
  return answer_to(input, RunMode::kFresh, {}) == read_all(failure.files.answer);
}

CaseRun SolutionTester::run_case(const OpenCase& files, Duration cpu,
                                 const std::stop_token& cancel) const {
  Limits sooner = limits;
  if (cpu < limits.cpu) sooner = {cpu, 2 * cpu, limits.memory, limits.output};
  CaseRun made =
      CaseRunner{solution(), checker_, sooner, context.cache.workspace()}.run(files, cancel);
  throw_if_cancelled(cancel);
  return made;
}

std::string SolutionTester::answer_to(const std::string& input, RunMode mode,
                                      const std::stop_token& cancel) const {
  const Call call{.input = input};
  std::optional<Reply> reply;
  if (mode == RunMode::kWarm) {
    reply = reference_->run_warm(call, reference_->limits().cpu / kWarmShareOfTime, cancel);
  }
  if (!reply || !reply->run.succeeded()) reply = reference_->run_cold(call, cancel);
  if (reply->run.succeeded()) return std::move(reply->output);
  throw JudgeError(fmt::format(
      "the {} {} {}",
      problem.solutions.reference == problem.solutions.brute_force ? "brute force" : "reference",
      reference()->name(), describe_with_errors(reply->run, reference_->limits())));
}

bool SolutionTester::passes_warm(const std::string& input, const std::string& answer, Duration cpu,
                                 const std::stop_token& cancel) const {
  if (input.size() > kLargestWarmInput.count) return false;
  const auto reply = solution_.run_warm({.input = input}, cpu / kWarmShareOfTime, cancel);
  if (!reply || !reply->run.succeeded() || reply->output.size() > limits.output.count) return false;
  // Every comparison accepts a copy of the answer, and making files takes as long as the run did.
  if (problem.checking.checker.empty() && reply->output == answer) return true;
  const Fd output = context.cache.workspace().new_file(reply->output);
  return !checker_.check({case_of(input, answer)}, output).mismatch;
}

OpenCase SolutionTester::case_of(const std::string& input, const std::string& answer) const {
  const Workspace& workspace = context.cache.workspace();
  return {workspace.new_file(input), workspace.new_file(answer), problem.cases.usual_rules};
}

}  // namespace spar
