#include "grading/arbiter.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "problem/programs.hpp"
#include "sandbox/describe.hpp"
#include "support/parcel.hpp"

namespace spar {
namespace {

constexpr const char* kFeedback = "feedback";
constexpr const char* kSummary = "tout";

/// testlib's exit codes for a wrong answer, a wrong form, trailing output and an early end.
constexpr std::array kTestlibRejections{1, 2, 4, 8};

/// Takes in the files that an arbiter left, and appends what they say to `messages`.
void read_feedback(const Fd& parcel, const Workspace& workspace, Ruling& ruling,
                   std::string& messages) {
  for (const Packed& packed : contents_of(parcel)) {
    Fd file = workspace.new_file();
    packed.copy(parcel, file);
    const std::string text = read_start(file, kibibytes(64));
    const std::string name = fs::path(packed.name).lexically_relative(kFeedback);
    if (name == "judgemessage.txt") ruling.message = text;
    if (is_one_of(name, {"judgemessage.txt", "teammessage.txt", "judgeerror.txt"})) {
      messages += (messages.ends_with('\n') ? "" : "\n") + text;
    }
    if (name == "score.txt") ruling.score = text;
    if (name == "score_multiplier.txt") ruling.multiplier = text;
    if (name != "nextpass.in") pack(ruling.feedback, packed.name, file);
    if (name == "nextpass.in" || packed.name == kSummary) {
      (packed.name == kSummary ? ruling.summary : ruling.next_input) = std::move(file);
    }
  }
}

}  // namespace

Arbiter::Arbiter(const fs::path& path, const Problem& problem, const Workshop& workshop)
    : role_(path == problem.interactor ? "interactor" : "checker"),
      limits_{problem.checker_time, problem.checker_time * 6 / 5, problem.checker_memory,
              kHelperLimits.output},
      workspace_(workshop.cache.workspace()),
      was_guessed_(!problem.convention) {
  const Source source = read_program(path, problem, workshop.languages);
  convention_ = problem.convention ? *problem.convention : guess_convention(source);
  limits_.memory += source.language->memory_overhead;
  program_ = workshop.build_helper(source);
}

Arbiter::Said Arbiter::check(const Pass& pass, const Fd& output) const {
  if (convention_ == Convention::kKattis)
    return call_as_kattis(pass, {.input = &output}, limits_, {});
  return {program_->run({.arguments = {attachment_path(0), attachment_path(1), attachment_path(2)},
                         .attachments = {&pass.input(), &output, &pass.files.answer}},
                        limits_),
          {}};
}

Arbiter::Said Arbiter::converse(const Pass& pass, Command streams, Duration patience,
                                const std::stop_token& cancel) const {
  Limits limits = limits_;
  limits.wall += patience;
  if (convention_ == Convention::kKattis) return call_as_kattis(pass, streams, limits, cancel);
  Said said{{}, workspace_.new_file()};
  streams.arguments = {attachment_path(0), kSummary, attachment_path(1)};
  streams.attachments = {&pass.input(), &pass.files.answer};
  streams.to_take = kSummary;
  streams.taken = &said.parcel;
  said.run = program_->run(streams, limits, cancel);
  return said;
}

Arbiter::Said Arbiter::call_as_kattis(const Pass& pass, Command command, const Limits& limits,
                                      const std::stop_token& cancel) const {
  const std::string folder = std::string(kFeedback) + '/';
  const Fd given = workspace_.new_file();
  pack(given, folder, {});
  if (pass.earlier != nullptr) copy_content(pass.earlier->feedback, given);

  Said said{{}, workspace_.new_file()};
  const Strings& more = pass.files.rules.checker_arguments;
  command.arguments = {attachment_path(0), attachment_path(1), folder};
  command.arguments.insert(command.arguments.end(), more.begin(), more.end());
  command.attachments = {&pass.input(), &pass.files.answer};
  command.given = &given;
  command.to_take = kFeedback;
  command.taken = &said.parcel;
  said.run = program_->run(command, limits, cancel);
  return said;
}

bool Arbiter::rejects(const Outcome& run) const {
  if (run.stop != Stop::kNone || run.signal != 0) return false;
  if (convention_ == Convention::kKattis) return run.exit_code == kKattisRejects;
  return !program_->crashed(run) &&
         std::count(kTestlibRejections.begin(), kTestlibRejections.end(), run.exit_code) > 0;
}

bool Arbiter::answers(const Outcome& run) const {
  const int accepts = convention_ == Convention::kKattis ? kKattisAccepts : 0;
  return rejects(run) || (run.stop == Stop::kNone && run.signal == 0 && run.exit_code == accepts);
}

Ruling Arbiter::ruling(const Said& said) const {
  Ruling ruling{.feedback = workspace_.new_file()};
  Outcome reasons = said.run;
  if (said.parcel) read_feedback(said.parcel, workspace_, ruling, reasons.errors);

  if (!answers(said.run)) {
    throw JudgeError(fmt::format(
        "the {} {} {}{}", role_, program_->name(), describe_with_errors(reasons, limits_),
        was_guessed_ && said.run.stop == Stop::kNone
            ? "\nIf it follows another convention, name that with --convention."
            : ""));
  }
  if (rejects(said.run)) {
    const std::string reason = end_of_errors(reasons);
    ruling.mismatch = {reason.empty()
                           ? fmt::format("the {} rejects the output, and gives no reason", role_)
                           : reason};
  }
  return ruling;
}

}  // namespace spar
