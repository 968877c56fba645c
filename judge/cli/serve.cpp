#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/service.hpp"
#include "json/documents.hpp"
#include "server/server.hpp"
#include "store/online/accounts.hpp"
#include "support/parallel.hpp"
#include "worker/crew.hpp"

namespace spar::cli {
namespace {

/// S, P, A and R on a telephone.
constexpr std::uint16_t kUsualPort = 7727;

Strings worker_arguments(const Options& options) {
  Strings arguments{"worker"};
  for (const std::string& path : options.problem_folders) arguments.push_back("--problems=" + path);
  for (const std::string& path : options.contest_folders) {
    arguments.push_back("--contest-problems=" + path);
  }
  if (options.cases_only) arguments.emplace_back("--cases-only");
  if (options.lease) arguments.push_back(fmt::format("--lease={}", *options.lease));
  return arguments;
}

std::string greeting(const std::string& url, const Shelf& shelf, std::size_t workers,
                     online::Database& database, const App& app) {
  const Console& console = app.console;
  std::string text =
      fmt::format("The judge is at {}, with {} and {}.\n", console.paint(Style::kBold, url),
                  count_of(shelf.all().size(), "problem"), count_of(workers, "worker"));
  if (online::Accounts(database).has_admin()) return text;
  return text + console.suggestion(
                    "To hold contests, make an admin:",
                    app.options.database ? "spar admin add NAME --db …" : "spar admin add NAME");
}

}  // namespace

Exit run_serve(App& app) {
  const Options& options = app.options;
  const std::size_t workers = options.workers.value_or(available_cores());
  // If there is no sandbox, this says so once, where each worker would say it for ever.
  if (workers > 0) app.workshop();
  const Shelf shelf = shelf_for(app);
  for (const Shelved& one : shelf.all()) {
    for (const std::string& warning : one.problem.warnings) app.console.warn(warning);
  }
  online::Database database(database_location(app));
  const online::Log log = log_to(app.console);
  online::Server server({options.host.value_or("127.0.0.1"),
                         static_cast<std::uint16_t>(options.port.value_or(kUsualPort)),
                         options.public_url.value_or("")},
                        database, shelf, app.languages(), app.cache(), app.catalog.kit(), log);
  std::optional<online::Crew> crew(std::in_place, workers, worker_arguments(options),
                                   fmt::format("{}={}", kDatabaseVariable, database.location()),
                                   log);
  if (options.json) {
    app.console.print_document(json::fields({{"url", server.url()}}));
  } else {
    app.console.print(greeting(server.url(), shelf, workers, database, app));
  }

  server.start();
  auto next_tidying = std::chrono::steady_clock::now();
  const auto tick = [&] {
    crew->tend();
    if (std::chrono::steady_clock::now() < next_tidying) return;
    next_tidying += std::chrono::minutes(10);
    server.tidy();
  };
  run_until_stopped(database, online::Span(100), tick, [&] { crew.reset(); });
}

}  // namespace spar::cli
