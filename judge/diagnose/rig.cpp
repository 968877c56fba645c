#include "diagnose/rig.hpp"

#include <fmt/core.h>

#include "diagnose/deadline.hpp"
#include "problem/programs.hpp"
#include "problem/validators.hpp"
#include "sandbox/describe.hpp"
#include "support/parallel.hpp"

namespace spar {
namespace {

/// A warm run is not measured, so it may stand for a real one only far from any limit.
constexpr Bytes kLargestWarmInput = kibibytes(4);
constexpr int kWarmShareOfTime = 8;

}  // namespace

Rig::Rig(const Problem& given_problem, const Workshop& given_workshop, const Source& given_source,
         std::unique_ptr<Program> program)
    : problem(given_problem),
      workshop(given_workshop),
      source(given_source),
      limits(problem.budget.limits_for(*source.language)),
      solution_(std::move(program), source, workshop, limits),
      checker_(problem, workshop) {
  const Languages& languages = workshop.languages;
  validators_.resize(problem.validators.size());
  for_each_index(2 + validators_.size(), workshop.jobs, [&](std::size_t part) {
    if (part == 0 && !problem.reference.empty() && problem.is_batch()) {
      reference_ = helper_runner(read_reference(problem, languages), problem, workshop);
    }
    if (part == 1 && !problem.generator.empty()) generator_.emplace(problem, workshop);
    if (part < 2) return;
    const Source validator = read_program(problem.validators[part - 2], problem, languages);
    validators_[part - 2] = helper_runner(validator, problem, workshop);
  });
}

std::optional<std::string> Rig::objection_to(const std::string& input, Care care,
                                             const std::stop_token& cancel) const {
  for (std::size_t index = 0; index < validators_.size(); ++index) {
    const Runner& validator = *validators_[index];
    const Call call{validator_arguments(problem.validators[index], problem.usual_rules, problem),
                    input};
    const Reply reply =
        care == Care::kQuick ? validator.run(call, cancel) : validator.run_cold(call, cancel);
    if (says_valid(reply.run, problem)) continue;
    // A crash counts as a refusal: many validators are a list of assertions.
    return fmt::format("the validator {} {}", validator.program().name(),
                       describe_with_errors(reply.run, validator.limits()));
  }
  return std::nullopt;
}

std::optional<Failure> Rig::failure_on(const std::string& input, Duration cpu, Care care,
                                       const std::stop_token& cancel) const {
  const Workspace& workspace = workshop.cache.workspace();
  OpenCase files(workspace.new_file(input), workspace.new_file(answer_to(input, care, cancel)),
                 problem.usual_rules);
  if (care == Care::kQuick && passes_warm(input, files, cpu, cancel)) return std::nullopt;
  Attempt made = attempt(files, cpu, cancel);
  if (made.result.passed()) return std::nullopt;
  return Failure{std::move(files), std::move(made)};
}

bool Rig::has_exact_answer(const std::string& input, const Failure& failure) const {
  const Fd& answer = failure.files.answer;
  return answer_to(input, Care::kExact, {}) == read_start(answer, size_of(answer));
}

Attempt Rig::attempt(const OpenCase& files, Duration cpu, const std::stop_token& cancel) const {
  Limits sooner = limits;
  if (cpu < limits.cpu) sooner = {cpu, 2 * cpu, limits.memory, limits.output};
  Attempt made =
      Trial{solution(), checker_, sooner, workshop.cache.workspace()}.attempt(files, cancel);
  throw_if_cancelled(cancel);
  return made;
}

std::string Rig::answer_to(const std::string& input, Care care,
                           const std::stop_token& cancel) const {
  const Call call{.input = input};
  std::optional<Reply> reply;
  if (care == Care::kQuick) {
    reply = reference_->run_warm(call, reference_->limits().cpu / kWarmShareOfTime, cancel);
  }
  if (!reply || !reply->run.succeeded()) reply = reference_->run_cold(call, cancel);
  if (reply->run.succeeded()) return std::move(reply->output);
  throw JudgeError(fmt::format(
      "the {} {} {}", problem.reference == problem.brute_force ? "brute force" : "reference",
      reference()->name(), describe_with_errors(reply->run, reference_->limits())));
}

bool Rig::passes_warm(const std::string& input, const OpenCase& files, Duration cpu,
                      const std::stop_token& cancel) const {
  if (input.size() > kLargestWarmInput.count) return false;
  const auto reply = solution_.run_warm({.input = input}, cpu / kWarmShareOfTime, cancel);
  return reply && reply->run.succeeded() && reply->output.size() <= limits.output.count &&
         !checker_.check({files}, workshop.cache.workspace().new_file(reply->output)).mismatch;
}

}  // namespace spar
