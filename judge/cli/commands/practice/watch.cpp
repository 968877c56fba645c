#include "cli/commands/command.hpp"

#include <fmt/format.h>

#include <thread>

#include "support/deadline.hpp"
#include "support/fs/files.hpp"
#include "support/unicode.hpp"

// It polls by name. That sees a save by renaming, a header that appears later, and a change made
// from another system to a shared folder, where inotify is silent.

namespace spar::cli {
namespace {

constexpr auto kPause = std::chrono::milliseconds(50);

/// A text that changes with every save.
std::string state_of(App& app, const Problem& problem) {
  try {
    std::string state =
        stamp_of(app.options.file) + app.source(app.options.file, problem).fingerprint();
    for (const Case& sample : problem.cases.samples) {
      for (const fs::path& file : {sample.input, sample.answer})
        state += is_file(file) ? stamp_of(file) : "-";
    }
    return state;
  } catch (const std::runtime_error& error) {
    return error.what();
  }
}

/// A save takes several steps, so this waits until they are over.
std::string wait_for_change(const std::string& old, App& app, const Problem& problem) {
  for (std::string last = old;;) {
    std::this_thread::sleep_for(kPause);
    std::string state = state_of(app, problem);
    if (state != old && state == last) return state;
    last = std::move(state);
  }
}

}  // namespace

Exit watch(App& app, const std::function<Exit()>& command) {
  Console& console = app.console;
  const Problem problem = app.problem();
  open_input(app.options.file);
  // The state is taken before the run, so that a save during the run is not missed.
  for (std::string state = state_of(app, problem);; state = wait_for_change(state, app, problem)) {
    console.clear_screen();
    try {
      command();
    } catch (const std::runtime_error& error) {
      console.print_error(error.what());
    }
    if (Interruptible::was_interrupted()) return Exit::kInterrupted;
    const std::string note =
        fmt::format("Watching {}. Ctrl-C stops.", printable_line(app.options.file));
    console.print('\n' + console.paint(Style::kFaint, note) + '\n');
  }
}

}  // namespace spar::cli
