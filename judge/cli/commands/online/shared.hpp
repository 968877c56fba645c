#pragma once

#include "cli/commands/command.hpp"
#include "store/online/database.hpp"
#include "worker/log.hpp"
#include "worker/uploaded_problems.hpp"

// What the online judge's commands share.
namespace spar::cli {

/// Names the database where --db does not. A password in it does not show in the list of processes.
constexpr const char* kDatabaseVariable = "SPAR_DB";

struct DatabaseOptions : SharedOptions {
  std::optional<std::string> database;

  void declare(Usage& usage);
  std::string database_location(const App& app) const;
};

/// Those of a worker, which a server hands on to its own.
struct WorkerOptions : DatabaseOptions {
  ServedProblems::Sources problem_folders;
  std::optional<double> lease;

  void declare_worker(Usage& usage);
  ServedProblems problems_to_serve(App& app) const;
};

/// What a server or a worker runs programs with. Nobody watches either, so it shows only warnings.
class UnwatchedContext final : private Progress {
 public:
  explicit UnwatchedContext(App& app) : app_(app) {}

  /// Any thread may call it. The first call looks for a sandbox.
  const JudgeContext& get();

 private:
  void warn(const std::string& warning) override { app_.console.warn(warning); }

  App& app_;
  std::mutex mutex_;
  std::optional<JudgeContext> context_;
};

online::UploadedProblems uploads_in(online::Database& database, App& app,
                                    UnwatchedContext& context);

/// Writes to stderr, a line for each entry, with the time.
online::Log log_to(Console& console);

/// Whether SIGINT or SIGTERM has come, once run_until_stopped is listening.
bool is_stopping();

/// Calls `tick` every `step`, until SIGINT or SIGTERM. Then it calls `finish` and ends the process
/// at once, since other threads are still at work.
[[noreturn]] void run_until_stopped(online::Database& database, online::Span step,
                                    const std::function<void()>& tick,
                                    const std::function<void()>& finish);

}  // namespace spar::cli
