#include "cli/service.hpp"

#include <csignal>
#include <thread>

#include "cli/commands.hpp"
#include "store/online/clock.hpp"
#include "support/unicode.hpp"

namespace spar::cli {

std::string database_location(const App& app) {
  const std::string named = app.options.database.value_or(environment_variable(kDatabaseVariable));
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

void run_until_stopped(online::Span step, const std::function<void()>& tick,
                       const std::function<void()>& finish) {
  static std::atomic<int> received = 0;
  for (const int stop : {SIGINT, SIGTERM}) std::signal(stop, [](int number) { received = number; });
  while (received == 0) {
    tick();
    std::this_thread::sleep_for(step);
  }
  finish();
  std::_Exit(static_cast<int>(received == SIGINT ? Exit::kInterrupted : Exit::kSuccess));
}

}  // namespace spar::cli
