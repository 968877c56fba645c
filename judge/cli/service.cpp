#include "cli/service.hpp"

#include <csignal>
#include <thread>

#include "cli/commands.hpp"
#include "store/online/clock.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

std::atomic<int> stop_signal = 0;

}  // namespace

std::string database_location(const App& app) {
  std::string named = app.options.database.value_or(environment_variable(kDatabaseVariable));
  if (online::Database::is_url(named)) return named;
  return named.empty() ? app.places.data / "judge.sqlite" : fs::absolute(named);
}

Shelf shelf_for(App& app) {
  return {app.catalog,
          {app.options.problem_folders, app.options.contest_folders},
          app.languages(),
          app.cache()};
}

online::Log log_to(Console& console) {
  return [&console](const std::string& line) {
    const auto now = std::chrono::floor<online::Span>(std::chrono::system_clock::now());
    console.print_error(online::time_text(now) + ' ' + printable_line(line));
  };
}

bool is_stopping() { return stop_signal != 0; }

void run_until_stopped(online::Database& database, online::Span step,
                       const std::function<void()>& tick, const std::function<void()>& finish) {
  for (const int stop : {SIGINT, SIGTERM})
    std::signal(stop, [](int number) { stop_signal = number; });
  while (!is_stopping()) {
    tick();
    std::this_thread::sleep_for(step);
  }
  finish();
  database.finish_writing();
  std::_Exit(static_cast<int>(stop_signal == SIGINT ? Exit::kInterrupted : Exit::kSuccess));
}

}  // namespace spar::cli
