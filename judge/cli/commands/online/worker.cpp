#include <set>
#include <thread>

#include "cli/commands/online/shared.hpp"
#include "sandbox/host.hpp"
#include "worker/worker.hpp"

namespace spar::cli {
namespace {

constexpr double kUsualLeaseSeconds = 15;

/// Nobody watches a worker, so it shows no line of progress.
class WarningsOnly final : public Progress {
 public:
  explicit WarningsOnly(Console& console) : console_(console) {}

  void warn(const std::string& warning) override { console_.warn(warning); }

 private:
  Console& console_;
};

Exit run_worker(const WorkerOptions& options, App& app) {
  WarningsOnly progress(app.console);
  const JudgeContext context{app.languages(), app.cache(),
                             choose_confinement(app.cache().workspace()), 1, progress};
  const ServedProblems served_problems = options.problems_to_serve(app);
  online::Database database(options.database_location(app));
  const auto lease =
      std::chrono::ceil<online::Span>(from_seconds(options.lease.value_or(kUsualLeaseSeconds)));
  const online::Log log = log_to(app.console);
  online::Worker worker(database, served_problems, context, app.places.cache, lease, log);
  if (options.json) app.console.print_document(json::document({{"name", worker.name()}}));
  log("worker " + worker.name() + " is ready");

  std::thread([&] { worker.work(is_stopping); }).detach();
  run_until_stopped(
      database, online::Worker::kPulse, [&] { worker.pulse(); }, [&] { worker.retire(); });
}

}  // namespace

void declare_worker(Usage& usage) {
  WorkerOptions& options = usage.runs(run_worker);
  options.declare_worker(usage);
}

}  // namespace spar::cli
