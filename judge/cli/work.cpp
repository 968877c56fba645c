#include <set>
#include <thread>

#include "cli/commands.hpp"
#include "cli/service.hpp"
#include "json/documents.hpp"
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

}  // namespace

Exit run_worker(App& app) {
  WarningsOnly progress(app.console);
  const Workshop workshop{app.languages(), app.cache(), choose_confinement(app.cache().workspace()),
                          1, progress};
  const Shelf shelf = shelf_for(app);
  online::Database database(database_location(app));
  const auto lease =
      std::chrono::ceil<online::Span>(from_seconds(app.options.lease.value_or(kUsualLeaseSeconds)));
  const online::Log log = log_to(app.console);
  online::Worker worker(database, shelf, workshop, app.places.cache, lease, log);
  if (app.options.json) app.console.print_document(json::fields({{"name", worker.name()}}));
  log("worker " + worker.name() + " is ready");

  std::thread([&] { worker.work(is_stopping); }).detach();
  run_until_stopped(
      database, online::Worker::kPulse, [&] { worker.pulse(); }, [&] { worker.retire(); });
}

}  // namespace spar::cli
