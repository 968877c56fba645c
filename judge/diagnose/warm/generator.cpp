#include "diagnose/warm/generator.hpp"

#include <fmt/format.h>

#include "problem/programs.hpp"
#include "sandbox/describe_run.hpp"

namespace spar {
namespace {

using namespace std::chrono_literals;

/// Between two offers. A deadline usually comes first.
constexpr Duration kPatience = 60s;
/// For a batch of a walk, which then ends and leaves the time to other inputs.
constexpr Duration kWalkPatience = 4s;

}  // namespace

Generator::Generator(const Problem& problem, const JudgeContext& context)
    : problem_(problem),
      runner_(helper_runner(read_program(problem.inputs.generator, problem, context.languages),
                            problem, context)) {}

std::string Generator::generate(const CaseSpec& spec, const std::stop_token& cancel) const {
  if (spec.text) return *spec.text;
  const Call call{.arguments = problem_.generator_arguments(spec), .seed = spec.seed};
  Reply reply = runner_->run(call, cancel);
  if (reply.run.succeeded()) return std::move(reply.output);
  throw JudgeError(fmt::format("the generator {}, given {}, {}", name(), join(call.arguments, " "),
                               describe_with_errors(reply.run, runner_->limits())));
}

Capture Generator::shrink(const CaseSpec& spec, const std::string& text,
                          const std::function<bool(const std::string&)>& fails,
                          const std::stop_token& cancel) const {
  std::unique_ptr<WarmProcess> process = runner_->borrow();
  if (!process) return Capture::kNone;
  Strings request = warm_request("shrink", runner_->limits().cpu,
                                 {problem_.generator_arguments(spec), text, spec.seed});
  for (bool has_offered = false;; has_offered = true) {
    const std::optional<Strings> reply = process->ask(request, kPatience, cancel);
    if (!reply || reply->size() != 2) return has_offered ? Capture::kPart : Capture::kNone;
    const std::string& content = reply->back();
    if (reply->front() == "done") {
      runner_->give_back(std::move(process));
      return content == "all" ? Capture::kAll : content == "part" ? Capture::kPart : Capture::kNone;
    }
    request = {fails(content) ? "yes" : "no"};
  }
}

Generator::Walk::Walk(const Generator& generator, const CaseSpec& spec)
    : process_(generator.runner_->borrow()),
      request_(warm_request("walk", generator.runner_->limits().cpu,
                            {generator.problem_.generator_arguments(spec), "32"})) {}

std::optional<std::string> Generator::Walk::next(const std::stop_token& cancel) {
  if (ready_.empty() && process_) {
    const Strings batch = process_->ask(request_, kWalkPatience, cancel).value_or(Strings{});
    ready_.assign(batch.begin(), batch.end());
  }
  if (ready_.empty()) {
    process_.reset();
    return std::nullopt;
  }
  std::string text = std::move(ready_.front());
  ready_.pop_front();
  return text;
}

std::unique_ptr<Runner> helper_runner(const Source& source, const Problem& problem,
                                      const JudgeContext& context) {
  const Duration time = std::max<Duration>(10s, problem.budget.limits_for(*source.language).cpu);
  const Limits limits{time, time * 3 / 2, std::max(kHelperLimits.memory, problem.budget.memory),
                      std::max(mebibytes(64), problem.budget.output)};
  return std::make_unique<Runner>(context.build_helper(source), source, context, limits);
}

}  // namespace spar
