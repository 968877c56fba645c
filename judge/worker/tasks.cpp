#include "worker/tasks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "diagnose/explain.hpp"
#include "grading/grader.hpp"
#include "grading/prepare/prepare.hpp"
#include "json/documents.hpp"
#include "problem/cases/digests.hpp"
#include "problem/programs.hpp"
#include "store/online/contests.hpp"
#include "support/fs/files.hpp"
#include "support/machine_lock.hpp"
#include "support/unicode.hpp"
#include "worker/known_fault.hpp"
#include "worker/problem_check.hpp"
#include "worker/secret_inputs.hpp"

namespace spar::online {
namespace {

constexpr Duration kTimeToExplain = std::chrono::seconds(5);

/// One job, with its source read.
class Task {
 public:
  Task(const Submission& submission, const Problem& problem, const JudgeContext& context,
       MachineLock<FileMutex>& machine, const Tasks::Observer& observer)
      : submission_(submission),
        problem_(problem),
        context_(context),
        machine_(machine),
        observer_(observer),
        source_(sent_source(submission.source, context.languages.named(submission.language),
                            problem, context.languages)) {}

  const Source& source() const { return source_; }

  Result verdict() const {
    const Report report = grade_fairly([&] { return all_cases(problem_, context_); }, false);
    if (report.unchecked_count() > 0)
      throw JudgeError(problem_.name + " has a case with no answer");
    Result result = result_of(report);
    result.wants_explanation = report.first_failure() != nullptr;
    return result;
  }

  Result samples() const {
    return result_of(grade_fairly([&] { return samples_and({}, problem_, context_); }, true));
  }

  /// The input may be invalid, so none of the problem's own programs sees it.
  Result own_input() const {
    const TempFolder folder = context_.cache.workspace().new_folder();
    const Case files{"your input", folder.path() / "input", {}};
    write_file(files.input, submission_.input);
    const Problem bare{
        .name = problem_.name, .budget = problem_.budget, .named_files = problem_.named_files};
    return result_of(
        Grader{bare, context_, [&] { return CaseSet{{files}}; }, false, observer_, kibibytes(64)}
            .grade(source_));
  }

  Result explanation(bool has_problem_changed, bool keeps_cases_secret) const {
    const CaseSet set = all_cases(problem_, context_);
    const Report first = json::read_report(submission_.report);
    if (first.first_failure() == nullptr) throw JudgeError("it failed no case");
    const std::string& name = first.first_failure()->name;
    const auto is_it = [&](const Case& files) { return printable(files.name) == name; };
    const std::vector<Case> rest(std::find_if(set.cases.begin(), set.cases.end(), is_it),
                                 set.cases.end());
    if (rest.empty()) throw JudgeError("the problem no longer has the case " + name);
    const Report again =
        Grader{problem_, context_, [&] { return CaseSet{{rest.front()}}; }}.grade(source_);
    if (again.verdict == Verdict::kJudgeError) throw JudgeError(again.cause());
    if (again.first_failure() == nullptr) {
      if (has_problem_changed) {
        return {json::explanation(
            {.notes = {fmt::format("The problem has been changed, and it now passes {}.", name)}})};
      }
      return {json::explanation(
          {.notes = {fmt::format("Run again, it passed {}. So it is close to a limit, or it "
                                 "depends on chance or on memory that was never set.",
                                 name)}})};
    }
    Effort effort{kTimeToExplain};
    if (keeps_cases_secret) {
      effort.is_secret = std::bind_front(
          &SecretInputs::holds, SecretInputs(problem_, set.cases, context_.cache.workspace()));
    }
    const Explanation found = explain(problem_, context_, source_, rest, again, effort);
    // What stands beside the explanation is for the server and the staff.
    json::Json document = json::Json::parse(json::explanation(found));
    const std::optional<Failure>& shown = found.counterexample;
    document["keeps_cases_secret"] =
        keeps_cases_secret && !(shown && effort.is_secret(read_all(shown->files.input)));
    const bool is_allowed = shown && found.is_shrunk && found.assumptions.empty();
    if (const auto known = known_fault_like(is_allowed ? shown->run.result : *again.first_failure(),
                                            problem_, context_)) {
      document[is_allowed ? "known_fault" : "known_fault_on_case"] = {
          {"file", known->file}, {"description", known->description}};
    }
    return {document.dump()};
  }

 private:
  /// Other workers can slow a program down. So one that only just ran out of time is judged again
  /// with the machine to itself.
  Report grade_fairly(const std::function<CaseSet()>& make_cases, bool keep_going) const {
    CaseSet set;
    const auto cases = [&] { return (set = make_cases()).borrow(); };
    const Grader grading{problem_, context_, cases, keep_going, observer_};
    Report report = grading.grade(source_);
    for (std::size_t index = 0; index < report.cases.size(); ++index) {
      const CaseResult& result = report.cases[index];
      if (!result.needs_run_alone || result.is_idle || is_far_too_slow(set.cases[index])) continue;
      machine_.wait_to_run_alone();
      return grading.grade(source_);
    }
    return report;
  }

  bool is_far_too_slow(const Case& files) const {
    Problem lenient = problem_;
    lenient.budget.time *= 2;
    return Grader{lenient, context_, [&] { return CaseSet{{files}}; }}.grade(source_).verdict ==
           Verdict::kTimeLimit;
  }

  Result result_of(const Report& report) const {
    if (report.verdict == Verdict::kJudgeError) throw JudgeError(report.cause());
    return {.document = json::report(problem_, *source_.language, report, std::nullopt),
            .verdict = code_of(report.verdict),
            .time = report.time(),
            .memory = report.memory()};
  }

  const Submission& submission_;
  const Problem& problem_;
  const JudgeContext& context_;
  MachineLock<FileMutex>& machine_;
  const Tasks::Observer& observer_;
  Source source_;
};

bool is_set_as_homework(const std::string& problem, const Calendar& calendar) {
  return std::ranges::any_of(calendar.contests, [&](const Contest& one) {
    return one.is_homework && one.holds(problem) && !one.has_closed(calendar.now);
  });
}

Result do_task(const Task& task, const Job& job, Database& database) {
  if (job.lane == Lane::kExplanation) {
    return task.explanation(
        job.submission.version != job.version,
        is_set_as_homework(job.submission.problem, Contests(database).calendar()));
  }
  const std::string& wanted = job.submission.purpose;
  if (wanted == purpose::kVerdict) return task.verdict();
  return wanted == purpose::kSamples ? task.samples() : task.own_input();
}

}  // namespace

Source sent_source(std::string text, const Language& language, const Problem& problem,
                   const Languages& languages) {
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  if (text.starts_with(kByteOrderMark)) text.erase(0, kByteOrderMark.size());
  if (trim(text).empty()) throw InputError("the source is empty");
  text = replace_all(replace_all(text, "\r\n", "\n"), "\r", "\n");
  return as_submission({&language, "solution" + language.extensions.front(), std::move(text)},
                       problem, languages);
}

Result failure_of(const Job& job, const std::string& reason) {
  if (job.lane == Lane::kCheck) return failed_check(reason);
  if (job.lane == Lane::kExplanation) {
    return {json::explanation({.notes = {printable("There is no explanation: " + reason)}})};
  }
  const Report report{.verdict = Verdict::kJudgeError, .error = printable(reason)};
  Language language;
  language.name = job.submission.language;
  return {
      .document = json::report({.name = job.submission.problem}, language, report, std::nullopt),
      .verdict = code_of(report.verdict)};
}

Result Tasks::perform_in_folder(const Job& job, ServedProblem& served, const Observer& observer,
                                const std::stop_token& give_way) {
  const auto require_same_copy = [&] {
    if (!served.is_unchanged(context_.languages)) throw CopyDiffers("its files have changed");
  };
  require_same_copy();
  Result result;
  try {
    result = perform(job, served, observer, give_way);
  } catch (const std::runtime_error&) {
    require_same_copy();
    throw;
  }
  require_same_copy();
  return result;
}

Result Tasks::perform(const Job& job, const ServedProblem& served, const Observer& observer,
                      const std::stop_token& give_way) {
  // Workers of an older spar may share the folder, and know the files by these names.
  FileMutex entry(lock_folder_ / "workers-door");
  FileMutex use(lock_folder_ / "workers-room");
  MachineLock machine(entry, use);
  if (job.lane == Lane::kCheck) return check_problem(served.problem, context_);
  const Problem problem = prepared(served);
  const Task task(job.submission, problem, context_, machine, observer);
  if (openings_.note(task.source(), job.submission.user_id))
    context_.precompile_opening(task.source());
  const std::string key = fmt::format("{} {}", job.id, served.fingerprint);
  Result result = job.lane == Lane::kComparison
                      ? Result{comparisons_.compare(key, task.source(), problem, give_way)}
                      : do_task(task, job, database_);
  result.fingerprint = served.fingerprint;
  return result;
}

Problem Tasks::prepared(const ServedProblem& served) {
  Problem problem = served.problem;
  if (const auto recorded =
          checked_.contains(served.fingerprint) ? std::nullopt : read_digests(problem)) {
    const Strings faults =
        differences(*recorded, digests_of(all_cases(problem, context_), problem));
    if (!faults.empty()) throw CopyDiffers(faults.front());
    checked_.insert(served.fingerprint);
  }
  if (problem.time_rule) {
    std::optional<Duration> limit = registry_.time_limit_of(served.fingerprint);
    if (!limit) {
      settle_time_limit(problem, context_);
      limit = registry_.settle_time_limit(served.fingerprint, problem.budget.time);
    }
    problem.budget.time = *limit;
    problem.time_rule.reset();
  }
  return problem;
}

}  // namespace spar::online
