#pragma once

#include <atomic>

#include "worker/log.hpp"
#include "worker/tasks.hpp"
#include "worker/uploaded_problems.hpp"

namespace spar::online {

/// The names of the languages that are installed here.
Strings installed_languages(const Languages& languages, const Cache& cache);

/// Takes jobs from the queue, one at a time. It takes two threads: one calls `work`, and the other
/// `pulse`. It outlasts a database that is away for a while, a full disk, and the loss of its
/// cache.
class Worker {
 public:
  static constexpr Span kPulse{100};
  /// A job that has come to nothing this many times ends as a judge error.
  static constexpr std::int64_t kMostFailures = 5;

  /// Others take its job over once it has been silent for `lease`.
  Worker(Database& database, const ServedProblems& served_problems, UploadedProblems& uploads,
         const JudgeContext& context, fs::path meeting_place, Span lease, Log log);

  const std::string& name() const { return name_; }

  /// Returns once `is_stopping`. Whatever stops a worker may signal its programs too, so nothing
  /// that is found from then on counts.
  void work(const std::function<bool()>& is_stopping);
  /// To be called about every kPulse. It renews the lease, posts the cases judged so far, and
  /// interrupts a comparison that keeps another job waiting.
  void pulse();
  /// Gives the job back and takes no other. The process should then end.
  void retire();

 private:
  void enrol();
  /// Returns false if the disk is too full for a job, even after the cache has given way.
  bool make_room() const;
  void report_full_disk();
  /// Tells the admins why jobs wait. Empty if they no longer do.
  void report_obstacle(const std::string& obstacle);
  std::optional<Job> claim();
  void attend(const Job& job, const std::function<bool()>& is_stopping);
  Result attempt_on_sound_disk(const Job& job);
  Result attempt(const Job& job);
  void withdraw(const std::string& problem, const std::string& reason);
  /// Takes back the problems whose files are the published ones again.
  void reconsider();
  void deliver(const Job& job, Result result);
  /// Repeats it until the database is back. A lease that lapsed would count against the job.
  void insist(const std::function<void()>& write);
  void renew(const std::optional<Job>& job);
  /// Logs it, unless it is the same as the last.
  void complain(const std::exception& fault);

  Database& database_;
  UploadedProblems& uploads_;
  const JudgeContext& context_;
  const Span lease_;
  const Log log_;
  const std::string name_;
  const Strings languages_;
  Queue queue_{database_};
  WorkerRegistry registry_{database_};
  Tasks tasks_;
  std::map<std::string, ServedProblem> problems_;
  std::map<std::string, ServedProblem> withdrawn_;
  std::string obstacle_;
  std::chrono::steady_clock::time_point next_renewal_;
  std::atomic<bool> must_enrol_ = false;

  /// Held while the queue is asked for a job, so that none is taken after retiring.
  std::mutex claiming_;
  bool is_retired_ = false;

  /// Guards what the two threads share.
  std::mutex mutex_;
  std::optional<Job> job_;
  bool is_job_lost_ = false;
  std::stop_source give_way_;
  std::optional<Report> unposted_;
  std::string last_complaint_;
};

}  // namespace spar::online
