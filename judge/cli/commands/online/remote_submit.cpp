#include "cli/commands/online/remote_submit.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <thread>

#include "cli/commands/command.hpp"
#include "cli/views/report_view.hpp"
#include "cli/views/views.hpp"
#include "remote/client.hpp"
#include "support/stopwatch.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

std::int64_t hand_in(remote::Client& client, const Source& source, App& app) {
  const std::string text = app.bundled(source);
  try {
    return client.submit(app.options.problem, source.language->name, text);
  } catch (const remote::LoginNeeded&) {
    if (isatty(STDIN_FILENO) == 0) {
      throw InputError(fmt::format("you are not logged in. Run `spar login {}`, or set SPAR_TOKEN.",
                                   shell_word(client.url())));
    }
  }
  log_in(client);
  return client.submit(app.options.problem, source.language->name, text);
}

std::string activity_of(const remote::State& state) {
  if (state.is_queued) return "in the queue";
  if (!state.report.empty()) return "looking for the cause";
  return state.case_count == 0 ? "compiling"
                               : fmt::format("{} of {}", state.cases_judged, state.case_count);
}

/// Asks less often the longer it takes, and sits out a restart of the server.
remote::State await_state(const remote::Client& client, std::int64_t id, Console& console,
                          const std::function<bool(const remote::State&)>& is_reached) {
  using std::chrono::milliseconds;
  const Stopwatch waited;
  for (Stopwatch silence;;) {
    try {
      remote::State state = client.state_of(id);
      if (is_reached(state)) return state;
      console.working(fmt::format("submission {}: {}", id, activity_of(state)));
      silence = {};
    } catch (const remote::Unreachable& error) {
      if (silence.elapsed() > std::chrono::minutes(1)) {
        throw JudgeError(fmt::format("submission {} was received, but: {}", id, error.what()));
      }
    }
    std::this_thread::sleep_for(
        std::clamp<Duration>(waited.elapsed() / 10, milliseconds(50), milliseconds(2000)));
  }
}

std::string cause_from(const remote::State& state, const Report& report, const ReportView& view,
                       App& app) {
  const CaseResult* failure = report.first_failure();
  if (failure == nullptr) return "";
  std::optional<Explanation> found = json::read_explanation(state.report, app.cache().workspace());
  const bool needs_case = failure->evidence && !(found && found->shows_failure());
  return (needs_case ? view.details(*failure) : "") +
         (found ? describe(*found, *failure, app.console) : "") +
         (state.is_explanation_withheld ? "The explanation waits until the contest is over.\n"
                                        : "");
}

}  // namespace

Exit submit_to_server(const std::string& url, const SolutionOptions& options, App& app) {
  Console& console = app.console;
  remote::Client client(url, app.places.data);
  const Source source = app.read(options.file);
  const std::int64_t id = hand_in(client, source, app);

  remote::State state = await_state(client, id, console,
                                    [](const remote::State& now) { return !now.report.empty(); });
  const Problem problem{.name = options.problem};
  const ReportView view(console, problem, source);
  if (!options.json) console.print(view.summary(json::read_report(state.report)));
  if (state.awaits_explanation && !options.no_explain) {
    state = await_state(client, id, console, [](const remote::State& now) {
      return !now.report.empty() && !now.awaits_explanation;
    });
  }
  const Report report = json::read_report(state.report);
  app.print(state.report, cause_from(state, report, view, app) +
                              printable_line(fmt::format("{}/submissions/{}", client.url(), id)) +
                              '\n');
  return report.lacks_verdict() ? Exit::kNotAccepted : exit_for(report.verdict);
}

}  // namespace spar::cli
