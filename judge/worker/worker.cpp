#include "worker/worker.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <thread>

#include "json/documents.hpp"
#include "store/online/contests.hpp"
#include "store/online/notices.hpp"
#include "store/online/secrets.hpp"
#include "support/fs/files.hpp"
#include "support/fs/places.hpp"
#include "support/unicode.hpp"
#include "toolchain/languages/toolchain.hpp"

namespace spar::online {
namespace {

/// Unwinds a job that has been rejudged, or taken over.
struct JobLost : std::exception {};

/// Unwinds a job whose result cannot be trusted, because the disk was full or files were deleted.
struct DiskFailed : std::exception {
  explicit DiskFailed(bool full) : is_full(full) {}
  bool is_full;
};

/// Notes a DiskError if the problem has lost files by the time that it goes, however that comes.
struct LossWatch {
  const Problem& problem;
  ~LossWatch() {
    if (!problem.is_whole()) DiskError::note(ENOENT);
  }
};

constexpr Span kPauseAfterFault{500};

/// A job waits this long before a comparison gives way to it, so that an idle worker can take it.
constexpr Span kWaitForComparison{1000};

/// A worker takes no job with less than this free. It holds a build and the largest usual output.
constexpr Bytes kRoomForJob = mebibytes(100);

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
      const bool can_work = make_room();
      if (!can_work) report_full_disk();
      if (must_enrol_) enrol();
      uploads_.tidy();
      if (const std::optional<Job> job = can_work ? claim() : std::nullopt) {
        attend(*job, is_stopping);
        notices.wait(Span(0));
        continue;
      }
      if (can_work) report_obstacle("");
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
  const bool is_comparing = job_ && job_->lane == Lane::kComparison;
  if (!is_due && !unposted_ && !is_comparing) return;
  std::stop_source give_way = give_way_;
  const std::optional<Job> job = job_;
  const std::optional<Report> report = std::exchange(unposted_, std::nullopt);
  lock.unlock();
  try {
    if (is_due) renew(job);
    if (is_comparing && queue_.outranks_comparison(name_, kWaitForComparison))
      give_way.request_stop();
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
  if (!obstacle_.empty()) abilities.push_back(Queue::kObstacle + obstacle_);
  registry_.enrol(name_, abilities, lease_);
  must_enrol_ = false;
}

bool Worker::make_room() const {
  const Cache& cache = context_.cache;
  try {
    const fs::path& folder = cache.workspace().restored();
    if (!has_room(folder, kRoomForJob)) cache.trim(kRoomForJob);
    // Only a write shows a quota, or that the disk can hold no more files.
    cache.workspace().new_file("room");
    return has_room(folder, kRoomForJob);
  } catch (const DiskError&) {
    return false;
  }
}

void Worker::report_full_disk() {
  const fs::path cache = context_.cache.workspace().path().parent_path().parent_path();
  report_obstacle(fmt::format("Jobs wait, because the disk of the cache {} on {} is full.",
                              without_middle(printable_line(cache.string()), 200), host_name()));
}

void Worker::report_obstacle(const std::string& obstacle) {
  if (std::exchange(obstacle_, obstacle) == obstacle) return;
  log_(obstacle.empty() ? "the cache has room again" : obstacle);
  must_enrol_ = true;
}

std::optional<Job> Worker::claim() {
  const std::lock_guard claiming(claiming_);
  if (is_retired_) return std::nullopt;
  std::optional<Job> job = queue_.claim(name_, lease_);
  const std::lock_guard lock(mutex_);
  job_ = job;
  is_job_lost_ = false;
  give_way_ = {};
  unposted_.reset();
  last_complaint_.clear();
  return job;
}

void Worker::attend(const Job& job, const std::function<bool()>& is_stopping) {
  const Submission& sent = job.submission;
  Result result;
  try {
    result = attempt_on_sound_disk(job);
  } catch (const JobLost&) {
    return log_(fmt::format("submission {} was rejudged or taken over", sent.id));
  } catch (const GaveWay&) {
    return insist([&] { queue_.give_back(job, false); });
  } catch (const DiskFailed& fault) {
    log_(fmt::format("submission {} waits, because {}", sent.id,
                     fault.is_full ? "the disk is full" : "files in the cache were deleted"));
    if (fault.is_full) report_full_disk();
    insist([&] { queue_.postpone(job); });
    return std::this_thread::sleep_for(kPauseAfterFault);
  } catch (const CopyDiffers& difference) {
    withdraw(sent.problem, difference.what());
    return insist([&] { queue_.give_back(job, false); });
  } catch (const StoreUnavailable&) {
    insist([&] { queue_.give_back(job, false); });
    throw;
  } catch (const std::exception& fault) {
    if (is_stopping()) return;
    log_(fmt::format("submission {} could not be judged: {}", sent.id, fault.what()));
    // The fault may be this machine's, or this moment's.
    if (job.failures == 0) {
      insist([&] { queue_.give_back(job, true); });
      return std::this_thread::sleep_for(kPauseAfterFault);
    }
    result = failure_of(job, fault.what());
  }
  report_obstacle("");
  if (!is_stopping()) insist([&] { deliver(job, result); });
}

Result Worker::attempt_on_sound_disk(const Job& job) {
  const auto require_sound_disk = [&] {
    const bool is_full = !has_room(context_.cache.workspace().restored(), mebibytes(1));
    const int code = DiskError::take_noted();
    if (is_full || code != 0) throw DiskFailed(is_full || code != ENOENT);
  };
  DiskError::take_noted();
  Result result;
  try {
    result = attempt(job);
  } catch (const std::runtime_error&) {
    require_sound_disk();
    throw;
  }
  require_sound_disk();
  return result;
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
  if (job.version == 0) {
    ServedProblem& served = problems_.at(problem);
    if (!served.problem.is_whole()) served.problem = served.load();
    const LossWatch watch{served.problem};
    return tasks_.perform_in_folder(job, served, observer, give_way_.get_token());
  }
  try {
    const auto served = uploads_.open(problem, job.archive);
    const LossWatch watch{served->problem};
    return tasks_.perform(job, *served, observer, give_way_.get_token());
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
  // Nobody is waiting for the others, and they can be asked for.
  result.wants_explanation = result.wants_explanation && job.lane == Lane::kVerdict &&
                             !is_in_contest(sent.problem, Contests(database_).calendar());
  const bool is_stored = queue_.finish(job, result);
  if (is_stored && sent.purpose == purpose::kVerdict && job.lane != Lane::kExplanation) {
    log_(fmt::format("submission {}: {} on {} by {}", sent.id, result.verdict, sent.problem,
                     sent.user_name));
  }
}

void Worker::insist(const std::function<void()>& write) {
  while (true) {
    try {
      return write();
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
