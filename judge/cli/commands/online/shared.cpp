#include "cli/commands/online/shared.hpp"

#include <csignal>
#include <thread>

#include "sandbox/host.hpp"
#include "store/online/clock.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

std::atomic<int> stop_signal = 0;

}  // namespace

void DatabaseOptions::declare(Usage& usage) {
  usage.add("--db PLACE", database, "A SQLite file or a postgresql:// URL ($SPAR_DB)");
}

std::string DatabaseOptions::database_location(const App& app) const {
  std::string named = database.value_or(environment_variable(kDatabaseVariable));
  if (online::Database::is_url(named)) return named;
  return named.empty() ? app.places.data / "judge.sqlite" : fs::absolute(named);
}

void WorkerOptions::declare_worker(Usage& usage) {
  declare(usage);
  usage.add_cases_only();
  usage.add("--problems DIR", problem_folders.open, "A further problem, or a folder of them");
  usage.add("--contest-problems DIR", problem_folders.held_back,
            "The same, hidden until their contest");
  usage.add("--lease S", lease, {1, 3600}, "Silence that costs a worker its job (15)");
  usage.add("--no-sandbox", no_sandbox, "").hidden();
  usage.after_parsing([this](const Strings&) {
    if (no_sandbox) throw InputError("an online judge never runs unconfined");
  });
}

ServedProblems WorkerOptions::problems_to_serve(App& app) const {
  ServedProblems::Sources sources = problem_folders;
  sources.headers = app.places.headers();
  return {app.catalog, sources, app.languages(), app.cache(),
          [&]() -> const JudgeContext& { return app.context(); }};
}

const JudgeContext& UnwatchedContext::get() {
  const std::lock_guard lock(mutex_);
  if (!context_) {
    context_.emplace(JudgeContext{app_.languages(), app_.cache(),
                                  choose_confinement(app_.cache().workspace()), 1, *this});
  }
  return *context_;
}

online::UploadedProblems uploads_in(online::Database& database, App& app,
                                    UnwatchedContext& context) {
  return {database,
          app.catalog.kit(),
          app.places.headers(),
          app.languages(),
          app.cache(),
          [&context]() -> const JudgeContext& { return context.get(); }};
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
