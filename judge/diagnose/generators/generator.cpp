#include "diagnose/generators/generator.hpp"

#include <fmt/format.h>

#include "problem/programs.hpp"
#include "sandbox/describe_run.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

using namespace std::chrono_literals;

/// Between two offers. A deadline usually comes first.
constexpr Duration kPatience = 60s;
/// For a batch of a walk, which then ends and leaves the time to other inputs.
constexpr Duration kWalkPatience = 4s;

bool seems_to_want_parameters(const Source& source, const Reply& reply) {
  return contains_any(source.text, {"argv[2]", "argv[1:]", "args[1]", "argparse", "opt<"}) ||
         contains_any(to_lower(reply.run.errors + reply.output), {"usage", "eoferror"});
}

}  // namespace

Generator::Generator(const Problem& problem, const JudgeContext& context)
    : problem_(problem), progress_(context.progress) {
  Source source = read_program(problem.inputs.generator, problem, context.languages);
  if (is_contestants()) source.language = &host_.emplace(source, context).language();
  runner_ = helper_runner(source, problem, context, host_ ? &*host_ : nullptr);
}

void Generator::warm_up(const std::stop_token& cancel) {
  std::string seed_line;
  if (is_contestants()) runner_->warm_up_if_repeatable(call_for({.seed = 1}, seed_line), cancel);
}

std::unique_ptr<WarmProcess> Generator::borrow_interpreter() const {
  return runner_->source().language->syntax == Syntax::kPython ? runner_->borrow() : nullptr;
}

std::string Generator::generate(const CaseSpec& spec, const std::stop_token& cancel) const {
  return spec.text ? *spec.text : run(spec, cancel).text;
}

Strings Generator::generate_batch(std::span<const CaseSpec> specs,
                                  const std::stop_token& cancel) const {
  Strings texts(specs.size());
  if (!is_contestants()) return texts;
  Strings seed_lines(specs.size());
  std::vector<Call> calls;
  for (const CaseSpec& spec : specs) calls.push_back(call_for(spec, seed_lines[calls.size()]));
  auto text = texts.begin();
  for (Reply& reply : runner_->run_batch(calls, runner_->limits().cpu, cancel)) {
    *text++ = reply.run.succeeded() && reply.files.empty() ? std::move(reply.output) : "";
  }
  return texts;
}

Call Generator::call_for(const CaseSpec& spec, std::string& seed_line) const {
  seed_line = is_contestants() ? fmt::format("{}\n", spec.seed) : "";
  return {.arguments = problem_.generator_arguments(spec),
          .input = seed_line,
          .seed = spec.seed,
          .takes_files = is_contestants()};
}

Generator::Input Generator::run(const CaseSpec& spec, const std::stop_token& cancel) const {
  std::string seed_line;
  const Call call = call_for(spec, seed_line);
  Reply reply = runner_->run(call, cancel);
  if (reply.run.succeeded()) return input_in(std::move(reply));

  std::string message =
      fmt::format("the generator {}, given {}, {}", name(), join(call.arguments, " "),
                  describe_with_errors(reply.run, runner_->limits()));
  if (is_contestants() && reply.run.stop == Stop::kNone &&
      seems_to_want_parameters(runner_->source(), reply)) {
    message +=
        "\nspar gives a generator one number, the seed, as its argument and on standard input. If "
        "it needs other parameters, give them values in its source.";
  }
  throw JudgeError(message);
}

Generator::Input Generator::input_in(Reply reply) const {
  const std::optional<std::string> file = likeliest_input(reply.files, reply.output);
  if (!file) return {std::move(reply.output)};
  std::erase_if(reply.files, [](const auto& one) { return one.second.empty(); });
  const bool is_guess = reply.files.size() > 1 || !trim(reply.output).empty();
  // The name may differ from run to run.
  if (is_guess && !has_named_file_.test_and_set()) {
    progress_.warn(printable_line(fmt::format(
        "the generator {} {}. spar takes {} as the input.", name(),
        reply.files.size() > 1 ? "writes several files" : "prints, and also writes a file",
        *file)));
  }
  return {std::move(reply.files[*file]), *file};
}

Capture Generator::shrink(const CaseSpec& spec, const std::string& text,
                          const std::function<bool(const std::string&)>& fails,
                          const std::stop_token& cancel) const {
  std::unique_ptr<WarmProcess> process = borrow_interpreter();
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
    : process_(generator.borrow_interpreter()),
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
                                      const JudgeContext& context, const SeededHost* host) {
  const Duration time = std::max<Duration>(10s, problem.budget.limits_for(*source.language).cpu);
  const Limits limits{time, time * 3 / 2, std::max(kHelperLimits.memory, problem.budget.memory),
                      std::max(mebibytes(64), problem.budget.output)};
  return std::make_unique<Runner>(context.build_helper(source), source, context, limits, host);
}

}  // namespace spar
