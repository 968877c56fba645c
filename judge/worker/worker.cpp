#include "worker/worker.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <thread>

#include "json/documents.hpp"
#include "store/online/contests.hpp"
#include "store/online/notices.hpp"
#include "store/online/secrets.hpp"
#include "support/fs/places.hpp"
#include "toolchain/languages/toolchain.hpp"

namespace spar::online {
namespace {

/// Unwinds a job that has been rejudged, or taken over.
struct JobLost : std::exception {};

constexpr Span kPauseAfterFault{500};

/// Homework is explained even without help, so that its teacher can see what goes wrong.
bool is_in_contest(const std::string& problem, const Calendar& calendar) {
  return std::ranges::any_of(calendar.contests, [&](const Contest& one) {
    return !one.is_homework && one.holds(problem) && one.is_under_way(calendar.now);
  });
}

/// A process id alone can repeat, in containers or after a restart.
std::string new_worker_name() {
  return fmt::format("{}:{}:{}", host_name(), getpid(), random_hex(2));
}

}  // namespace

Strings installed_languages(const Languages& languages, const Cache& cache) {
  Strings names;
  for (const Language& language : languages.all()) {
    try {
      Toolchain::find(language, cache);
      names.push_back(language.name);
    } catch (const std::runtime_error&) {
      continue;  // `spar doctor` says why.
    }
  }
  return names;
}

Worker::Worker(Database& database, const ServedProblems& served_problems, UploadedProblems& uploads,
               const JudgeContext& context, fs::path meeting_place, Span lease, Log log)
    : database_(database),
      uploads_(uploads),
      context_(context),
      lease_(lease),
      log_(std::move(log)),
      name_(new_worker_name()),
      languages_(installed_languages(context.languages, context.cache)),
      tasks_(context, database, std::move(meeting_place)) {
  for (const ServedProblem& served : served_problems.all())
    problems_.emplace(served.problem.name, served);
  for (const auto& [name, fingerprint] : registry_.published()) {
    if (problems_.contains(name) && problems_.at(name).fingerprint == fingerprint) continue;
    log_(fmt::format("{} is not judged here: this worker lacks the published copy", name));
  }
  enrol();
}

void Worker::work(const std::function<bool()>& is_stopping) {
  for (Subscription notices(database_); !is_stopping();) {
    try {
      reconsider();
      if (must_enrol_) enrol();
      if (const std::optional<Job> job = claim()) {
        attend(*job, is_stopping);
        notices.wait(Span(0));
        continue;
      }
      // A lease that lapses sends no notice, so the queue is looked at now and then anyway.
      const auto end = std::chrono::steady_clock::now() + std::chrono::seconds(1);
      while (std::chrono::steady_clock::now() < end) {
        const Strings topics = notices.wait(Span(500));
        if (is_one_of(topic::kQueue, topics) || is_one_of(topic::kEverything, topics)) break;
      }
    } catch (const std::runtime_error& fault) {
      complain(fault);
      std::this_thread::sleep_for(kPauseAfterFault);
    }
    const std::lock_guard lock(mutex_);
    job_.reset();
  }
}

void Worker::pulse() {
  std::unique_lock lock(mutex_);
  const bool is_due = std::chrono::steady_clock::now() >= next_renewal_;
  if (!is_due && !unposted_) return;
  const std::optional<Job> job = job_;
  const std::optional<Report> report = std::exchange(unposted_, std::nullopt);
  lock.unlock();
  try {
    if (is_due) renew(job);
    if (!job || !report) return;
    const Submission& sent = job->submission;
    queue_.post_progress(*job, json::report({.name = sent.problem},
                                            context_.languages.named(sent.language), *report, {}));
  } catch (const JudgeError& fault) {
    complain(fault);
  }
}

void Worker::retire() {
  const std::scoped_lock locks(claiming_, mutex_);
  is_retired_ = true;
  try {
    if (job_) queue_.give_back(*job_, false);
    registry_.dismiss(name_);
  } catch (const JudgeError& fault) {
    log_(fault.what());
  }
}

void Worker::enrol() {
  Strings abilities = languages_;
  for (const auto& [name, served] : problems_) abilities.push_back(served.fingerprint);
  registry_.enrol(name_, abilities, lease_);
  must_enrol_ = false;
}

std::optional<Job> Worker::claim() {
  const std::lock_guard claiming(claiming_);
  if (is_retired_) return std::nullopt;
  std::optional<Job> job = queue_.claim(name_, lease_);
  const std::lock_guard lock(mutex_);
  job_ = job;
  is_job_lost_ = false;
  unposted_.reset();
  last_complaint_.clear();
  return job;
}

void Worker::attend(const Job& job, const std::function<bool()>& is_stopping) {
  const Submission& sent = job.submission;
  Result result;
  try {
    result = attempt(job);
  } catch (const JobLost&) {
    return log_(fmt::format("submission {} was rejudged or taken over", sent.id));
  } catch (const CopyDiffers& difference) {
    withdraw(sent.problem, difference.what());
    return queue_.give_back(job, false);
  } catch (const StoreUnavailable&) {
    throw;
  } catch (const std::exception& fault) {
    if (is_stopping()) return;
    log_(fmt::format("submission {} could not be judged: {}", sent.id, fault.what()));
    // The fault may be this machine's, or this moment's.
    if (job.failures == 0) {
      queue_.give_back(job, true);
      return std::this_thread::sleep_for(kPauseAfterFault);
    }
    result = failure_of(job, fault.what());
  }
  if (!is_stopping()) deliver(job, std::move(result));
}

Result Worker::attempt(const Job& job) {
  if (job.failures >= kMostFailures) {
    return failure_of(job, fmt::format("workers failed on it {} times", job.failures));
  }
  const std::string& problem = job.submission.problem;
  const auto observer = [&](const Report& report) {
    const std::lock_guard lock(mutex_);
    if (is_job_lost_) throw JobLost();
    unposted_ = report;
  };
  if (job.version == 0) return tasks_.perform_in_folder(job, problems_.at(problem), observer);
  try {
    return tasks_.perform(job, *uploads_.open(problem, job.archive), observer);
  } catch (const CopyDiffers& difference) {
    // There is no folder to mend, so it is a failure like any other.
    throw JudgeError(difference.what());
  }
}

void Worker::withdraw(const std::string& problem, const std::string& reason) {
  log_(fmt::format("{} is no longer judged here: {}. Undo that, or restart the server and workers.",
                   problem, reason));
  auto entry = problems_.extract(problem);
  if (!entry.mapped().is_unchanged(context_.languages)) withdrawn_.insert(std::move(entry));
  must_enrol_ = true;
}

void Worker::reconsider() {
  for (auto& [name, served] : withdrawn_) {
    if (!served.is_unchanged(context_.languages)) continue;
    log_(name + " is judged here again");
    problems_.insert(withdrawn_.extract(name));
    must_enrol_ = true;
    return;
  }
}

void Worker::deliver(const Job& job, Result result) {
  const Submission& sent = job.submission;
  while (true) {
    try {
      // Nobody is waiting for the others, and they can be asked for.
      result.wants_explanation = result.wants_explanation && job.lane == Lane::kVerdict &&
                                 !is_in_contest(sent.problem, Contests(database_).calendar());
      const bool is_stored = queue_.finish(job, result);
      if (is_stored && sent.purpose == purpose::kVerdict && job.lane != Lane::kExplanation) {
        log_(fmt::format("submission {}: {} on {} by {}", sent.id, result.verdict, sent.problem,
                         sent.user_name));
      }
      return;
    } catch (const StoreUnavailable& fault) {
      complain(fault);
      std::this_thread::sleep_for(kPauseAfterFault);
    }
  }
}

void Worker::renew(const std::optional<Job>& job) {
  next_renewal_ = std::chrono::steady_clock::now() + lease_ / 5;
  if (!registry_.keep_alive(name_, lease_)) must_enrol_ = true;
  if (!job || queue_.renew(*job, lease_)) return;
  const std::lock_guard lock(mutex_);
  if (job_ && job_->id == job->id && job_->lease == job->lease) is_job_lost_ = true;
}

void Worker::complain(const std::exception& fault) {
  const std::lock_guard lock(mutex_);
  if (std::exchange(last_complaint_, fault.what()) != fault.what()) log_(fault.what());
}

}  // namespace spar::online
