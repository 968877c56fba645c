#include "cli/keep.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/command_line.hpp"
#include "store/saved.hpp"

namespace spar::cli {

Explained keep(App& app, const Problem& problem, Explanation explanation) {
  Explained kept{std::move(explanation)};
  if (!kept.explanation.counterexample) return kept;
  const OpenCase& files = kept.explanation.counterexample->files;
  try {
    const auto sample =
        std::find_if(problem.samples.begin(), problem.samples.end(), [&](const Case& other) {
          return have_same_content(files.input, OpenCase(other, app.cache().workspace()).input);
        });
    // A saved case is an input and an answer, which is not all that such a case needs.
    const bool is_plain = problem.is_batch() &&
                          files.rules.checker_arguments == problem.usual_rules.checker_arguments;
    if (sample == problem.samples.end() && !is_plain) return kept;
    kept.input_file = sample != problem.samples.end()
                          ? sample->input
                          : SavedCases(app.places.data).save(problem.identity(), files).input;
    kept.is_saved = sample == problem.samples.end();
    kept.test_command = command_like(app.options, "test");
    if (!kept.is_saved && sample->answer.empty() && app.options.against) {
      kept.test_command += " --against " + shell_word(*app.options.against);
    }
  } catch (const std::runtime_error& error) {
    app.console.warn(fmt::format("the input was not saved: {}", error.what()));
  }
  return kept;
}

}  // namespace spar::cli
