#include "grading/check/judge_program.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "problem/programs.hpp"
#include "sandbox/describe_run.hpp"
#include "support/fs/file_pack.hpp"
#include "toolchain/sources/lexer.hpp"

namespace spar {
namespace {

constexpr const char* kFeedback = "feedback";
constexpr const char* kSummary = "tout";

/// testlib's exit codes for a wrong answer, a wrong form, trailing output and an early end.
constexpr std::array kTestlibRejections{1, 2, 4, 8};

Command given_paths_of(std::vector<const Fd*> files) {
  Command command{.attachments = std::move(files)};
  for (std::size_t index = 0; index < command.attachments.size(); ++index) {
    command.arguments.push_back(attachment_path(index));
  }
  return command;
}

/// testlib makes the file `tout` for every interactor, also for one that has no use for it.
bool ignores_testlibs_summary(const Source& source) {
  return contains(source.text, "testlib.h") &&
         !has_word(code_only(source.text, source.language->syntax), kSummary);
}

/// Takes in the files that a judge program left, and appends what they say to `messages`.
void read_feedback(const Fd& file_pack, const Workspace& workspace, CheckResult& decision,
                   std::string& messages) {
  for (const Packed& packed : contents_of(file_pack)) {
    Fd file = workspace.new_file();
    packed.copy(file_pack, file);
    const std::string text = read_start(file, kibibytes(64));
    const std::string name = fs::path(packed.name).lexically_relative(kFeedback);
    if (name == "judgemessage.txt") decision.message = text;
    if (is_one_of(name, {"judgemessage.txt", "teammessage.txt", "judgeerror.txt"})) {
      messages += (messages.ends_with('\n') ? "" : "\n") + text;
    }
    if (name == "score.txt") decision.score = text;
    if (name == "score_multiplier.txt") decision.multiplier = text;
    if (name != "nextpass.in") pack(decision.feedback, packed.name, file);
    if (name == "nextpass.in" || packed.name == kSummary) {
      (packed.name == kSummary ? decision.summary : decision.next_input) = std::move(file);
    }
  }
}

}  // namespace

JudgeProgram::JudgeProgram(const fs::path& path, const Problem& problem,
                           const JudgeContext& context)
    : role_(path == problem.checking.interactor ? "interactor" : "checker"),
      limits_{problem.checking.time, problem.checking.time * 6 / 5, problem.checking.memory,
              kHelperLimits.output},
      workspace_(context.cache.workspace()),
      was_guessed_(!problem.checking.convention) {
  const Source source = read_program(path, problem, context.languages);
  convention_ =
      problem.checking.convention ? *problem.checking.convention : guess_convention(source);
  // CMS has no such interactor, so that convention is named for the checker.
  if (path == problem.checking.interactor && convention_ == Convention::kCms) {
    convention_ = guess_convention(source);
  }
  never_writes_summary_ = ignores_testlibs_summary(source);
  limits_.memory += source.language->memory_overhead;
  program_ = context.build_helper(source);
}

JudgeProgram JudgeProgram::under(Convention convention) const {
  JudgeProgram other = *this;
  other.convention_ = convention;
  return other;
}

JudgeOutput JudgeProgram::check(const Pass& pass, const Fd& output) const {
  if (convention_ == Convention::kKattis)
    return call_as_kattis(pass, {.input = &output}, limits_, {});
  if (convention_ == Convention::kCms) return check_as_cms(pass, output);
  return {program_->run(given_paths_of({&pass.input(), &output, &pass.files.answer}), limits_)};
}

JudgeOutput JudgeProgram::check_as_cms(const Pass& pass, const Fd& output) const {
  const Fd printed = workspace_.new_file();
  Command command = given_paths_of({&pass.input(), &pass.files.answer, &output});
  command.output = &printed;
  JudgeOutput reply{program_->run(command, limits_)};
  const std::string text = read_start(printed, kibibytes(1));
  const std::string_view words = trim(text);
  const auto score = number_in(trim(words.substr(0, words.find('\n'))));
  if (reply.run.succeeded() && score >= 0 && score <= 1) reply.score = score;
  // CMS replaces these keys with sentences of its own.
  if (reply.run.errors.starts_with("translate:")) reply.run.errors.clear();
  if (!reply.score) reply.run.errors += text;
  return reply;
}

JudgeOutput JudgeProgram::interact(const Pass& pass, Command streams, Duration patience,
                                   const std::stop_token& cancel) const {
  Limits limits = limits_;
  limits.wall += patience;
  if (convention_ == Convention::kKattis) return call_as_kattis(pass, streams, limits, cancel);
  JudgeOutput reply{{}, workspace_.new_file()};
  streams.arguments = {attachment_path(0), kSummary, attachment_path(1)};
  streams.attachments = {&pass.input(), &pass.files.answer};
  streams.to_take = kSummary;
  streams.taken = &reply.file_pack;
  reply.run = program_->run(streams, limits, cancel);
  return reply;
}

JudgeOutput JudgeProgram::call_as_kattis(const Pass& pass, Command command, const Limits& limits,
                                         const std::stop_token& cancel) const {
  const std::string folder = std::string(kFeedback) + '/';
  const Fd given = workspace_.new_file();
  pack(given, folder, {});
  if (pass.earlier != nullptr) copy_content(pass.earlier->feedback, given);

  JudgeOutput reply{{}, workspace_.new_file()};
  const Strings& more = pass.files.rules.checker_arguments;
  command.arguments = {attachment_path(0), attachment_path(1), folder};
  command.arguments.insert(command.arguments.end(), more.begin(), more.end());
  command.attachments = {&pass.input(), &pass.files.answer};
  command.given = &given;
  command.to_take = kFeedback;
  command.taken = &reply.file_pack;
  reply.run = program_->run(command, limits, cancel);
  return reply;
}

bool JudgeProgram::rejects(const JudgeOutput& reply) const {
  const Outcome& run = reply.run;
  if (run.stop != Stop::kNone || run.signal != 0) return false;
  if (convention_ == Convention::kKattis) return run.exit_code == kKattisRejects;
  if (convention_ == Convention::kCms) return reply.score && *reply.score < 1;
  // testlib's _pc(n) exits with n, so only its message tells no points from full points.
  if (run.exit_code == 0) return contains('\n' + run.errors, "\npartially correct (");
  return !program_->crashed(run) &&
         std::count(kTestlibRejections.begin(), kTestlibRejections.end(), run.exit_code) > 0;
}

bool JudgeProgram::answers(const JudgeOutput& reply) const {
  if (convention_ == Convention::kCms) return reply.score.has_value();
  const Outcome& run = reply.run;
  const int accepts = convention_ == Convention::kKattis ? kKattisAccepts : 0;
  return rejects(reply) || (run.stop == Stop::kNone && run.signal == 0 && run.exit_code == accepts);
}

CheckResult JudgeProgram::decide(const JudgeOutput& reply) const {
  CheckResult decision{.feedback = workspace_.new_file()};
  Outcome reasons = reply.run;
  if (reply.file_pack) read_feedback(reply.file_pack, workspace_, decision, reasons.errors);
  if (never_writes_summary_ && decision.summary && size_of(decision.summary) == Bytes{}) {
    decision.summary = Fd();
  }

  if (!answers(reply)) {
    const bool lacks_score = convention_ == Convention::kCms && reply.run.succeeded();
    throw JudgeError(fmt::format(
        "the {} {} {}{}{}", role_, name(), lacks_score ? "printed no score from 0 to 1, and " : "",
        describe_with_errors(reasons, limits_),
        was_guessed_ && reply.run.stop == Stop::kNone
            ? "\nIf it follows another convention, name that with --convention."
            : ""));
  }
  if (rejects(reply)) {
    std::string reason = excerpt_of_errors(reasons);
    if (reply.score) {
      reason = fmt::format("the checker gives a score of {} out of 1{}{}", *reply.score,
                           reason.empty() ? "" : ": ", reason);
    }
    decision.mismatch = {reason.empty()
                             ? fmt::format("the {} rejects the output, and gives no reason", role_)
                             : reason};
  }
  return decision;
}

}  // namespace spar
