#include "diagnose/runner.hpp"

#include <cstdlib>

#include "diagnose/deadline.hpp"

namespace spar {
namespace {

/// A script that has ended this many interpreters would end the next.
constexpr int kMostDeaths = 3;

/// For the interpreter to start, on a busy host.
constexpr Duration kStartUp = std::chrono::seconds(2);

}  // namespace

Runner::Runner(std::unique_ptr<Program> program, const Source& source, const Workshop& workshop,
               const Limits& limits)
    : program_(std::move(program)), limits_(limits), workspace_(workshop.cache.workspace()) {
  if (source.language->syntax == Syntax::kPython && !source.named_files.any()) {
    script_.emplace(source, workshop);
  }
}

Reply Runner::run_cold(const Call& call, const std::stop_token& cancel) const {
  const Fd input = workspace_.new_file(call.input);
  const Fd output = workspace_.new_file();
  Outcome outcome = program_->run({.arguments = call.arguments, .input = &input, .output = &output},
                                  limits_, cancel);
  throw_if_cancelled(cancel);
  return {std::move(outcome), read_start(output, limits_.output)};
}

std::optional<Reply> Runner::run_warm(const Call& call, Duration cpu,
                                      const std::stop_token& cancel) const {
  std::unique_ptr<Interpreter> interpreter = borrow();
  if (!interpreter) return std::nullopt;
  std::optional<Strings> parts =
      interpreter->ask(warm_request("run", cpu, call), cpu + kStartUp, cancel);
  Reply reply;
  if (!parts || parts->size() != 4) {
    ++deaths_;
    reply.run.stop = Stop::kWall;
    return interpreter->has_hung() ? std::optional(reply) : std::nullopt;
  }
  give_back(std::move(interpreter));
  reply.run.stop = (*parts)[0] == "timeout" ? Stop::kCpu : Stop::kNone;
  reply.run.exit_code = std::atoi((*parts)[1].c_str());
  reply.output = std::move((*parts)[2]);
  reply.run.errors = script_->program().with_authors_names((*parts)[3]);
  return reply;
}

Reply Runner::run(const Call& call, const std::stop_token& cancel) const {
  std::optional<Reply> reply = run_warm(call, limits_.cpu, cancel);
  // Only the sandbox can tell a program that is asleep from one that waits for a processor.
  return reply && reply->run.stop != Stop::kWall ? std::move(*reply) : run_cold(call, cancel);
}

std::unique_ptr<Interpreter> Runner::borrow() const {
  if (!script_ || deaths_ >= kMostDeaths) return nullptr;
  const std::lock_guard lock(mutex_);
  if (idle_.empty()) return std::make_unique<Interpreter>(*script_, limits_.memory);
  std::unique_ptr<Interpreter> interpreter = std::move(idle_.back());
  idle_.pop_back();
  return interpreter;
}

void Runner::give_back(std::unique_ptr<Interpreter> interpreter) const {
  const std::lock_guard lock(mutex_);
  idle_.push_back(std::move(interpreter));
}

Strings warm_request(const std::string& name, Duration cpu, const Call& call) {
  Strings request{name, std::to_string(in_seconds(cpu)), std::to_string(call.seed),
                  std::string(call.input)};
  request.insert(request.end(), call.arguments.begin(), call.arguments.end());
  return request;
}

}  // namespace spar
