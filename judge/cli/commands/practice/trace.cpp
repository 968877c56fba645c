#include "study/trace.hpp"

#include "cli/commands/command.hpp"
#include "cli/terminal/keyboard.hpp"
#include "cli/views/trace_view.hpp"

namespace spar::cli {
namespace {

struct TraceOptions : SharedOptions {
  std::string text;
  std::string pattern;
  bool all = false;
};

/// Returns the key that ended it.
Key step_by_key(const TraceView& view, Console& console) {
  const Keyboard keyboard;
  for (std::size_t number = 0; number < view.step_count();) {
    console.clear_screen();
    console.print(view.screen(number) + '\n' +
                  console.paint(Style::kFaint, "space or → next · ← back · a print all · q quit") +
                  '\n');
    const Key key = Keyboard::next();
    if (key == Key::kAll || key == Key::kQuit || key == Key::kInterrupt) return key;
    if (key == Key::kForward) ++number;
    if (key == Key::kBack && number > 0) --number;
  }
  return Key::kQuit;
}

Exit run_trace(const TraceOptions& options, App& app) {
  Console& console = app.console;
  const Trace trace = trace_search(options.text, options.pattern);
  if (options.json) {
    console.print_document(json::trace(trace));
    return Exit::kSuccess;
  }
  const TraceView view(trace, console);
  if (options.all || !console.is_terminal() || !Keyboard::is_present()) {
    console.print(view.whole());
    return Exit::kSuccess;
  }
  const Key last = step_by_key(view, console);
  if (last == Key::kInterrupt) return Exit::kInterrupted;
  console.print('\n' + (last == Key::kAll ? view.whole() : view.summary()));
  return Exit::kSuccess;
}

}  // namespace

void declare_trace(Usage& usage) {
  TraceOptions& options = usage.runs(run_trace);
  usage.add("TEXT", options.text, "The text to search").required();
  usage.add("PATTERN", options.pattern, "What to find in it").required();
  usage.add("--all", options.all, "Print every step, and wait for no key");
  usage.footer(
      "Try `spar trace ABABDABABCABAB ABABCABAB`. Put -- before a TEXT that starts with -.");
}

}  // namespace spar::cli
