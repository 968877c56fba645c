#include <fmt/format.h>

#include "cli/app.hpp"
#include "cli/command_line.hpp"
#include "cli/commands.hpp"
#include "cli/layout.hpp"
#include "cli/markdown.hpp"
#include "grading/labels.hpp"
#include "json/documents.hpp"
#include "problem/programs.hpp"
#include "problem/statement.hpp"
#include "support/decode.hpp"
#include "support/files.hpp"
#include "support/unicode.hpp"
#include "toolchain/bundle.hpp"

namespace spar::cli {
namespace {

std::string sample_text(const fs::path& file) {
  constexpr Bytes kLargest = kibibytes(4);
  const Bytes size = size_of(open_input(file));
  if (size > kLargest) return fmt::format("[{}, in {}]\n", to_string(size), file.string());
  return read_text(file, kLargest);
}

Reading reading_of(const Problem& problem, App& app) {
  const Options& options = app.options;
  const Strings hints = read_hints(problem);
  Reading reading{read_statement(problem), read_samples(problem, sample_text), hints.size()};
  if (options.hint > hints.size()) {
    throw InputError(
        fmt::format("{} has {}", problem.name,
                    hints.empty() ? "no hints" : "only " + count_of(hints.size(), "hint")));
  }
  if (options.hint) reading.hint = hints[*options.hint - 1];
  if (options.editorial) {
    if (problem.editorial.empty()) throw InputError(problem.name + " has no editorial");
    reading.editorial = read_editorial(problem);
  }
  if (options.language) {
    const Source& solution = reading.solution.emplace(
        solution_in(app.languages().named(*options.language), problem, app.languages()));
    reading.bundled_solution =
        solution.language->syntax == Syntax::kC ? bundle(solution, app.console) : solution.text;
  }
  return reading;
}

/// Ends each part with the way to the next, which gives more away.
class ProblemView {
 public:
  ProblemView(const Problem& problem, const Reading& reading, App& app)
      : problem_(problem),
        reading_(reading),
        console_(app.console),
        name_(shell_word(app.options.problem)) {}

  std::string statement() const {
    std::string text = fmt::format(
        "{}{} · {} · {}{}\n", title(""), printable_line(problem_.name),
        problem_.time_rule ? "time by its accepted solutions" : to_string(problem_.budget.time),
        to_string(problem_.budget.memory), problem_.converses() ? " · interactive" : "");
    if (!reading_.statement.empty()) {
      text += '\n' + rendered_markdown(reading_.statement, console_);
    }
    for (const Sample& sample : reading_.samples) {
      text += fmt::format("\n{}\n{}", console_.paint(Style::kBold, printable_line(sample.name)),
                          parts_of(sample));
    }
    return text + '\n' + console_.suggestion("Start:", "spar new " + name_ + " --lang cpp") +
           help_after(0);
  }

  std::string hint(std::size_t number) const {
    return title(fmt::format(": hint {} of {}", number, reading_.hint_count)) + '\n' +
           rendered_markdown(*reading_.hint, console_) + '\n' + help_after(number);
  }

  std::string editorial() const {
    const std::string text =
        title(": editorial") + '\n' + rendered_markdown(*reading_.editorial, console_);
    return problem_.is_in_kit ? text + '\n' + suggest("The code:", "--solution cpp") : text;
  }

  /// A person reads it as it is written. Anything else gets a text that compiles alone.
  std::string solution() const {
    const Source& source = *reading_.solution;
    if (!console_.is_terminal()) return reading_.bundled_solution;
    if (source.text == reading_.bundled_solution) return printable(source.text);
    return printable(source.text) + '\n' +
           suggest("With its headers:", fmt::format("--solution {} | less", source.language->name));
  }

 private:
  std::string title(const std::string& part) const {
    return console_.paint(Style::kBold, printable_line(problem_.title) + part) + '\n';
  }

  std::string parts_of(const Sample& sample) const {
    const auto part = [&](const char* caption, const std::string& text) {
      return console_.paint(Style::kFaint, caption) + '\n' + indented(printable(text));
    };
    if (!sample.interaction.empty()) return part("> yours, < the judge's", sample.interaction);
    if (problem_.converses()) return part("what the interactor is given", sample.input);
    return part("input", sample.input) + part("output", sample.answer);
  }

  std::string suggest(const char* purpose, const std::string& flag) const {
    return console_.suggestion(purpose, fmt::format("spar show {} {}", name_, flag));
  }

  std::string help_after(std::size_t hint) const {
    if (hint < reading_.hint_count) return suggest("Stuck?", fmt::format("--hint {}", hint + 1));
    return problem_.editorial.empty() ? "" : suggest("Stuck?", "--editorial");
  }

  const Problem& problem_;
  const Reading& reading_;
  const Console& console_;
  std::string name_;
};

}  // namespace

Exit run_show(App& app) {
  const Problem problem = app.problem();
  const Reading reading = reading_of(problem, app);
  if (app.options.json) {
    app.console.print_document(json::show(problem, reading));
    return Exit::kSuccess;
  }
  const ProblemView view(problem, reading, app);
  Strings parts;
  if (reading.hint) parts.push_back(view.hint(*app.options.hint));
  if (reading.editorial) parts.push_back(view.editorial());
  if (reading.solution) parts.push_back(view.solution());
  app.console.print(parts.empty() ? view.statement() : join(parts, "\n"));
  return Exit::kSuccess;
}

}  // namespace spar::cli
