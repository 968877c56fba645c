#include <fmt/format.h>

#include "cli/commands/command.hpp"
#include "cli/terminal/layout.hpp"
#include "cli/terminal/markdown.hpp"
#include "grading/verify/labels.hpp"
#include "problem/programs.hpp"
#include "problem/statement/statement.hpp"
#include "support/decode.hpp"
#include "support/fs/files.hpp"
#include "support/unicode.hpp"
#include "toolchain/sources/source.hpp"

namespace spar::cli {
namespace {

struct ShowOptions : SharedOptions {
  std::optional<std::uint64_t> hint;
  bool editorial = false;
  std::optional<std::string> solution;
};

std::string sample_text(const fs::path& file) {
  constexpr Bytes kLargest = kibibytes(4);
  const Bytes size = size_of(open_input(file));
  if (size > kLargest) return fmt::format("[{}, in {}]\n", to_string(size), file.string());
  return read_text(file, kLargest);
}

ProblemTexts texts_of(const Problem& problem, const ShowOptions& options, App& app) {
  const Strings hints = read_hints(problem);
  ProblemTexts texts{read_statement(problem), read_samples(problem, sample_text), hints.size()};
  if (options.hint > hints.size()) {
    throw InputError(
        fmt::format("{} has {}", problem.name,
                    hints.empty() ? "no hints" : "only " + count_of(hints.size(), "hint")));
  }
  if (options.hint) texts.hint = hints[*options.hint - 1];
  if (options.editorial) {
    if (problem.teaching.editorial.empty()) throw InputError(problem.name + " has no editorial");
    texts.editorial = read_editorial(problem);
  }
  if (options.solution) {
    const Source& solution = texts.solution.emplace(
        solution_in(app.languages().named(*options.solution), problem, app.languages()));
    texts.bundled_solution =
        solution.language->syntax == Syntax::kC ? bundle(solution, app.console) : solution.text;
  }
  return texts;
}

/// Ends each part with the way to the next, which gives more away.
class ProblemView {
 public:
  ProblemView(const Problem& problem, const ProblemTexts& texts, App& app)
      : problem_(problem),
        texts_(texts),
        console_(app.console),
        name_(shell_word(app.options.problem_as_given())) {}

  std::string statement() const {
    std::string text = fmt::format(
        "{}{} · {} · {}{}\n", title(""), printable_line(problem_.name),
        problem_.time_rule ? "no time limit given" : to_string(problem_.budget.time),
        to_string(problem_.budget.memory), problem_.interacts() ? " · interactive" : "");
    if (const NamedFiles& files = problem_.named_files; files.any()) {
      text += printable_line(fmt::format("Read {}, and write {}.",
                                         files.input.empty() ? "standard input" : files.input,
                                         files.output.empty() ? "standard output" : files.output)) +
              '\n';
    }
    if (!texts_.statement.empty()) {
      text += '\n' + rendered_markdown(texts_.statement, console_);
    }
    if (const fs::path& pdf = problem_.teaching.statement_pdf; !pdf.empty())
      text += '\n' + console_.suggestion("The statement as a PDF:", pdf.string());
    for (const Sample& sample : texts_.samples) {
      text += fmt::format("\n{}\n{}", console_.paint(Style::kBold, printable_line(sample.name)),
                          parts_of(sample));
    }
    return text + '\n' + console_.suggestion("Start:", "spar new " + name_ + " --lang cpp") +
           help_after(0);
  }

  std::string hint(std::size_t number) const {
    return title(fmt::format(": hint {} of {}", number, texts_.hint_count)) + '\n' +
           rendered_markdown(*texts_.hint, console_) + '\n' + help_after(number);
  }

  std::string editorial() const {
    const std::string text =
        title(": editorial") + '\n' + rendered_markdown(*texts_.editorial, console_);
    return problem_.is_in_kit ? text + '\n' + suggest("The code:", "--solution cpp") : text;
  }

  /// A person reads it as it is written. Anything else gets a text that compiles alone.
  std::string solution() const {
    const Source& source = *texts_.solution;
    if (!console_.is_terminal()) return texts_.bundled_solution;
    if (source.text == texts_.bundled_solution) return printable(source.text);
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
    if (problem_.interacts()) return part("what the interactor is given", sample.input);
    return part("input", sample.input) + part("output", sample.answer);
  }

  std::string suggest(const char* purpose, const std::string& flag) const {
    return console_.suggestion(purpose, fmt::format("spar show {} {}", name_, flag));
  }

  std::string help_after(std::size_t hint) const {
    if (hint < texts_.hint_count) return suggest("Stuck?", fmt::format("--hint {}", hint + 1));
    return problem_.teaching.editorial.empty() ? "" : suggest("Stuck?", "--editorial");
  }

  const Problem& problem_;
  const ProblemTexts& texts_;
  const Console& console_;
  std::string name_;
};

Exit run_show(const ShowOptions& options, App& app) {
  const Problem problem = app.problem_to_show();
  const ProblemTexts texts = texts_of(problem, options, app);
  const ProblemView view(problem, texts, app);
  Strings parts;
  if (texts.hint) parts.push_back(view.hint(*options.hint));
  if (texts.editorial) parts.push_back(view.editorial());
  if (texts.solution) parts.push_back(view.solution());
  app.print(json::show(problem, texts), parts.empty() ? view.statement() : join(parts, "\n"));
  return Exit::kSuccess;
}

}  // namespace

void declare_show(Usage& usage) {
  ShowOptions& options = usage.runs(run_show);
  usage.add_problem();
  usage.allow_source_as_problem();
  usage.add("--hint N", options.hint, {1, 1000}, "A hint. The first is the gentlest");
  usage.add("--editorial", options.editorial, "The whole explanation");
  usage.add("--solution LANG", options.solution, "The reference in this language");
}

}  // namespace spar::cli
