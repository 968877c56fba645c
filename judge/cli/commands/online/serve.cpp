#include <fmt/format.h>

#include "cli/commands/online/shared.hpp"
#include "server/server.hpp"
#include "store/online/accounts.hpp"
#include "store/online/problem_store.hpp"
#include "support/parallel.hpp"
#include "worker/worker_pool.hpp"

namespace spar::cli {
namespace {

struct ServeOptions : WorkerOptions {
  std::optional<std::string> host;
  std::optional<std::uint64_t> port;
  std::optional<std::string> public_url;
  std::optional<std::uint64_t> workers;
};

/// S, P, A and R on a telephone.
constexpr std::uint16_t kUsualPort = 7727;

/// Work that the server does again and again between requests.
class Chore {
 public:
  Chore(online::Span interval, std::function<void()> work)
      : interval_(interval), work_(std::move(work)) {}

  /// A fault that lasts is logged once.
  void do_if_due(const online::Log& log) {
    if (std::chrono::steady_clock::now() < due_) return;
    due_ = std::chrono::steady_clock::now() + interval_;
    try {
      work_();
      is_failing_ = false;
    } catch (const std::runtime_error& fault) {
      due_ += std::chrono::seconds(1);
      if (!std::exchange(is_failing_, true)) log(fault.what());
    }
  }

 private:
  online::Span interval_;
  std::function<void()> work_;
  std::chrono::steady_clock::time_point due_;
  bool is_failing_ = false;
};

Strings worker_arguments(const ServeOptions& options) {
  Strings arguments{"worker"};
  for (const std::string& path : options.problem_folders.open)
    arguments.push_back("--problems=" + path);
  for (const std::string& path : options.problem_folders.held_back) {
    arguments.push_back("--contest-problems=" + path);
  }
  if (options.cases_only) arguments.emplace_back("--cases-only");
  if (options.lease) arguments.push_back(fmt::format("--lease={}", *options.lease));
  return arguments;
}

std::string greeting(const std::string& url, const ServedProblems& served_problems,
                     std::size_t workers, online::Database& database, const ServeOptions& options,
                     App& app) {
  const Console& console = app.console;
  const auto uploaded = static_cast<std::size_t>(
      std::ranges::count_if(online::ProblemStore(database).records(),
                            [](const auto& entry) { return entry.second.is_in_use; }));
  std::string text = fmt::format(
      "The judge is at {}, with {} and {}.\n", console.paint(Style::kBold, url),
      count_of(served_problems.all().size() + uploaded, "problem"), count_of(workers, "worker"));
  if (online::Accounts(database).has_admin()) return text;
  return text + console.suggestion(
                    "To run a course or a contest, make an admin:",
                    options.database ? "spar admin add NAME --db …" : "spar admin add NAME");
}

Exit run_serve(const ServeOptions& options, App& app) {
  const std::size_t workers = options.workers.value_or(available_cores());
  // If there is no sandbox, this says so once, where each worker would say it for ever.
  if (workers > 0) app.context();
  ServedProblems served_problems = options.problems_to_serve(app);
  for (const ServedProblem& one : served_problems.all()) {
    for (const std::string& warning : one.problem.warnings) app.console.warn(warning);
  }
  for (const std::string& fault : served_problems.faults()) app.console.warn(fault);
  online::Database database(options.database_location(app));
  const online::Log log = log_to(app.console);
  UnwatchedContext context(app);
  online::UploadedProblems uploads = uploads_in(database, app, context);
  online::Server server({options.host.value_or("127.0.0.1"),
                         static_cast<std::uint16_t>(options.port.value_or(kUsualPort)),
                         options.public_url.value_or("")},
                        database, served_problems, uploads, app.languages(), app.cache(),
                        app.catalog.kit(), log);
  std::optional<online::WorkerPool> pool(
      std::in_place, workers, worker_arguments(options),
      fmt::format("{}={}", kDatabaseVariable, database.location()), log);
  app.print(json::document({{"url", server.url()}}),
            greeting(server.url(), served_problems, workers, database, options, app));
  app.console.flush_document();

  server.start();
  Chore restoring(online::Span(0), [&] { served_problems.restore(); });
  Chore trimming(std::chrono::seconds(1), [&] { uploads.tidy(); });
  Chore expiring(std::chrono::minutes(10), [&] { server.tidy(); });
  const auto tick = [&] {
    pool->tend();
    for (Chore* chore : {&restoring, &trimming, &expiring}) chore->do_if_due(log);
  };
  run_until_stopped(database, online::Span(100), tick, [&] { pool.reset(); });
}

}  // namespace

void declare_serve(Usage& usage) {
  ServeOptions& options = usage.runs(run_serve);
  usage.add("--host HOST", options.host, "The address to listen on (127.0.0.1)");
  usage.add("--port N", options.port, {0, 65535}, "The port (7727)");
  usage.add("--public-url URL", options.public_url, "The name that users know it by");
  usage.add("--workers N", options.workers, {0, 256}, "Workers of its own (one per core)");
  options.declare_worker(usage);
}

}  // namespace spar::cli
