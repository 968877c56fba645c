#include "grading/cases/plan_maker.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <set>
#include <span>

#include "grading/interact/interaction.hpp"
#include "grading/prepare/prepare.hpp"
#include "problem/cases/package_generators.hpp"
#include "problem/cases/validators.hpp"
#include "problem/programs.hpp"
#include "sandbox/describe_run.hpp"
#include "support/decode.hpp"
#include "support/fs/files.hpp"
#include "support/hash.hpp"
#include "support/parallel.hpp"
#include "support/settings.hpp"

namespace spar {
namespace {

/// The files of one case's own entry in the cache.
constexpr std::array kCaseParts{"in", "ans", "settings"};

bool may_need_solution(const CasePlan& plan) {
  return plan.files.answer.empty() && !plan.answer_text && !plan.lacks_solution &&
         (plan.attempts.empty() || !plan.attempts.front().answers_on_errors);
}

bool generator_has_work(const CasePlan& plan) {
  if (plan.attempts.empty()) return false;
  const GeneratorCall& call = plan.attempts.front();
  const bool may_answer = call.answers_on_errors || !call.answer_file.empty();
  return (plan.files.input.empty() && !plan.input_text) ||
         (may_answer && plan.files.answer.empty() && !plan.answer_text);
}

/// Stored inputs are validated by `spar verify`, and a digest vouches for its input.
bool needs_validating(const CasePlan& plan) {
  return generator_has_work(plan) && plan.input_digest.empty();
}

void require_digest(const Fd& file, const std::string& recorded, const char* part,
                    const CasePlan& plan) {
  if (recorded.empty() || sha256_of_file(file) == recorded) return;
  throw JudgeError(
      fmt::format("its {} does not have the SHA-256 that {} gives. If the problem was changed on "
                  "purpose, update that file or remove it.",
                  part, plan.digests_file));
}

/// The plan's case, under the settings that its generator has left in `file`, if it has.
Case with_settings(const CasePlan& plan, const fs::path& file) {
  Case files = plan.files;
  if (plan.apply_settings && is_file(file))
    plan.apply_settings(read_text(file, Setting::kSizeLimit), files);
  return files;
}

class PlanMaker {
 public:
  PlanMaker(const std::vector<CasePlan>& plans, Problem problem, const JudgeContext& context)
      : plans_(plans), problem_(std::move(problem)), context_(context) {
    if (std::ranges::none_of(plans, needs_validating)) problem_.inputs.validators.clear();
    drop_unusable_validators(problem_, context);
    Strings shared;
    for (const fs::path& validator : problem_.inputs.validators)
      shared.push_back(behaviour_key(read_program(validator, problem_, context.languages)));
    for (const CasePlan& plan : plans) keys.push_back(key_of(plan, shared));
  }

  /// For each plan, that of its own entry in the cache.
  Strings keys;

  /// Writes INDEX.PART for each part that each plan has.
  void fill(const fs::path& folder) {
    build_programs();
    std::atomic<std::size_t> started = 0;
    for_each_index(plans_.size(), context_.jobs, [&](std::size_t index) {
      context_.progress.working(
          fmt::format("making the cases of {}: {} of {}", problem_.name, ++started, plans_.size()));
      const Cache::Entry entry = context_.cache.obtain(
          keys[index], [&](const fs::path& own) { make_with_blame(plans_[index], own); },
          Cache::Trimming::kLater);
      for (const char* part : kCaseParts) {
        if (!is_file(entry.folder / part)) continue;
        const fs::path copy = folder / fmt::format("{}.{}", index, part);
        std::error_code has_no_links;
        fs::create_hard_link(entry.folder / part, copy, has_no_links);
        if (has_no_links) fs::copy_file(entry.folder / part, copy);
      }
      entry.require_whole();
    });
    for (const std::string& key : keys) {
      if (const auto entry = context_.cache.find(key)) context_.cache.discard(*entry);
    }
  }

 private:
  struct Answerer {
    /// Nothing if the problem has no solution that can be run.
    std::optional<Source> source{};
    std::string key{};
    std::unique_ptr<Program> program{};
  };

  std::string key_of(const CasePlan& plan, Strings parts) {
    if (!needs_validating(plan)) parts.clear();
    const Case& files = plan.files;
    parts.insert(parts.end(), {"planned case", files.input, stamp_of(files.input), files.answer,
                               stamp_of(files.answer), plan.input_digest, plan.answer_digest,
                               fmt::format("{} {}", files.is_verbatim, files.ends_last_line),
                               digest(files.rules.arguments)});
    for (const auto& text : {plan.input_text, plan.answer_text})
      parts.push_back(text ? '=' + *text : "");
    for (const auto& [name, words] : files.rules.validator_arguments)
      parts.push_back(name + digest(words));
    for (const GeneratorCall& call : plan.attempts) {
      if (generator_has_work(plan)) parts.push_back(generators_.key_of(call));
    }
    if (may_need_solution(plan)) parts.push_back(answerer_of(plan).key);
    return digest(parts);
  }

  Answerer& answerer_of(const CasePlan& plan) {
    const auto [found, is_new] = answerers_.try_emplace(plan.solution);
    Answerer& answerer = found->second;
    if (!is_new) return answerer;
    answerer.source = answering_source(plan.solution, problem_, context_);
    if (answerer.source) answerer.key = behaviour_key(*answerer.source);
    if (const fs::path& interactor = problem_.checking.interactor; !interactor.empty())
      answerer.key += behaviour_key(read_program(interactor, problem_, context_.languages));
    return answerer;
  }

  /// Side by side, and without those that only cases in the cache would need.
  void build_programs() {
    std::set<fs::path> generators;
    bool validates = false;
    for (std::size_t index = 0; index < plans_.size(); ++index) {
      if (!generator_has_work(plans_[index]) || context_.cache.find(keys[index])) continue;
      generators.insert(plans_[index].attempts.front().program);
      validates |= needs_validating(plans_[index]);
    }
    std::vector<std::function<void()>> builds;
    if (validates) builds.emplace_back([&] { validators_.emplace(problem_, context_); });
    if (!problem_.checking.interactor.empty() && !answerers_.empty())
      builds.emplace_back(
          [&] { interactor_.emplace(problem_.checking.interactor, problem_, context_); });
    for (auto& [file, answerer] : answerers_) {
      if (!answerer.source) continue;
      builds.emplace_back(
          [&, own = &answerer] { own->program = context_.build_helper(*own->source); });
    }
    for (const fs::path& program : generators)
      builds.emplace_back([&, program] { generators_.build(program); });
    for_each_index(builds.size(), context_.jobs, [&](std::size_t index) { builds[index](); });
  }

  void make_with_blame(const CasePlan& plan, const fs::path& folder) const {
    try {
      make(plan, folder);
    } catch (const JudgeError& error) {
      throw JudgeError(fmt::format("the case {} of {} cannot be made: {}", plan.files.name,
                                   problem_.name, error.what()));
    }
  }

  void make(const CasePlan& plan, const fs::path& folder) const {
    const Workspace& workspace = context_.cache.workspace();
    OpenCase files(plan.files, workspace);
    const auto take_answer = [&](Fd answer) {
      files.answer = std::move(answer);
      files.has_answer = true;
    };
    if (generator_has_work(plan)) {
      PackageGenerators::Made made = generate(plan.attempts);
      if (plan.files.input.empty()) files.input = std::move(made.input);
      if (!files.has_answer && made.answer) take_answer(std::move(made.answer));
      if (made.settings)
        copy_content(made.settings, open_file(folder / "settings", O_WRONLY | O_CREAT));
    }
    if (plan.input_text) files.input = workspace.new_file(*plan.input_text);
    if (plan.answer_text) take_answer(workspace.new_file(*plan.answer_text));
    require_digest(files.input, plan.input_digest, "input", plan);
    copy_content(files.input, open_file(folder / "in", O_WRONLY | O_CREAT));

    // Programs get it as a solution will.
    Case stored = with_settings(plan, folder / "settings");
    stored.input = folder / "in";
    files.input = OpenCase(stored, workspace).input;
    files.rules = stored.rules;
    if (needs_validating(plan)) require_valid(files);
    if (!files.has_answer && !plan.lacks_solution &&
        !answer(answerers_.at(plan.solution).program.get(), files))
      return;
    require_digest(files.answer, plan.answer_digest, "answer", plan);
    copy_content(files.answer, open_file(folder / "ans", O_WRONLY | O_CREAT));
  }

  PackageGenerators::Made generate(std::span<const GeneratorCall> attempts) const {
    for (;; attempts = attempts.subspan(1)) {
      try {
        return generators_.run(attempts.front());
      } catch (const JudgeError&) {
        if (attempts.size() == 1) throw;
      }
    }
  }

  void require_valid(const OpenCase& files) const {
    // They are not built if the case was in the cache a moment ago.
    const auto objection =
        validators_ ? validators_->objection_to(files.input, files.rules)
                    : Validators(problem_, context_).objection_to(files.input, files.rules);
    if (objection) throw JudgeError("it is not a valid input: " + *objection);
  }

  /// Returns false for a problem with no solutions at all, whose case then goes unchecked.
  bool answer(const Program* solution, OpenCase& files) const {
    if (solution == nullptr) {
      if (problem_.solutions.labelled.empty()) return false;
      throw JudgeError(
          "it has no answer, and no accepted solution is in a language that spar can run here");
    }
    Outcome run;
    if (interactor_) {
      // What the interactor writes for the checker is the answer.
      const Interaction talk = interact(*solution, {}, kHelperLimits, *interactor_, {files}, {});
      run = talk.solution;
      CheckResult decision = interactor_->decide(talk.interactor);
      if (decision.mismatch && !decision.credit.is_given())
        throw JudgeError(fmt::format("the interactor rejects {}: {}", solution->name(),
                                     decision.mismatch->message));
      if (decision.summary) files.answer = std::move(decision.summary);
    } else {
      run = solution->run(
          {.arguments = files.rules.arguments, .input = &files.input, .output = &files.answer},
          kHelperLimits);
    }
    if (run.succeeded()) return true;
    throw JudgeError(fmt::format("the solution {} {}", solution->name(),
                                 describe_with_errors(run, kHelperLimits)));
  }

  const std::vector<CasePlan>& plans_;
  Problem problem_;
  const JudgeContext& context_;
  PackageGenerators generators_{problem_, context_};
  /// By CasePlan::solution.
  std::map<fs::path, Answerer> answerers_;
  std::optional<Validators> validators_;
  std::optional<JudgeProgram> interactor_;
};

}  // namespace

Cache::Entry make_cases(const std::vector<CasePlan>& plans, const Problem& problem,
                        const JudgeContext& context, std::vector<Case>& cases) {
  std::vector<CasePlan> unmade = plans;
  std::erase_if(unmade, std::mem_fn(&CasePlan::is_stored));
  PlanMaker maker(unmade, problem, context);
  // In the end one entry has the files of them all, so that one lock keeps them.
  Cache::Entry entry =
      context.cache.obtain(digest(maker.keys), [&](const fs::path& folder) { maker.fill(folder); });
  std::size_t index = 0;
  for (const CasePlan& plan : plans) {
    Case& files = cases.emplace_back(plan.files);
    if (plan.is_stored()) continue;
    files = with_settings(plan, entry.folder / fmt::format("{}.settings", index));
    files.input = entry.folder / fmt::format("{}.in", index);
    files.answer = entry.folder / fmt::format("{}.ans", index++);
    if (!is_file(files.answer)) files.answer.clear();
  }
  return entry;
}

}  // namespace spar
