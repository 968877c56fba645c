#include "cli/commands/command.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "store/saved.hpp"

namespace spar::cli {

void save_counterexample(Explanation& explanation, const Problem& problem, App& app) {
  if (!explanation.counterexample) return;
  const OpenCase& files = explanation.counterexample->files;
  try {
    const auto sample = std::find_if(
        problem.cases.samples.begin(), problem.cases.samples.end(), [&](const Case& other) {
          return have_same_content(files.input, OpenCase(other, app.cache().workspace()).input);
        });
    // A saved case is an input and an answer, which is not all that such a case needs.
    const bool is_plain = problem.is_batch() && files.rules.checker_arguments ==
                                                    problem.cases.usual_rules.checker_arguments;
    if (sample == problem.cases.samples.end() && !is_plain) return;
    explanation.input_file =
        sample != problem.cases.samples.end()
            ? sample->input
            : SavedCases(app.places.data).save(problem.identity(), files).input;
    explanation.is_saved = sample == problem.cases.samples.end();
    explanation.test_command = command_like(app.options, "test");
    if (!explanation.is_saved && sample->answer.empty() && app.options.against) {
      explanation.test_command += " --against " + shell_word(*app.options.against);
    }
  } catch (const std::runtime_error& error) {
    app.console.warn(fmt::format("the input was not saved: {}", error.what()));
  }
}

}  // namespace spar::cli
