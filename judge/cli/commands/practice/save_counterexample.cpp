#include "cli/commands/command.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "problem/cases/input_shape.hpp"
#include "store/saved.hpp"
#include "support/fs/files.hpp"
#include "support/hash.hpp"

namespace spar::cli {
namespace {

/// Null if no stored case has this input.
const Case* case_with(const Fd& input, const std::vector<Case>& cases, App& app) {
  const auto found = std::ranges::find_if(cases, [&](const Case& other) {
    return have_same_content(input, OpenCase(other, app.cache().workspace()).input);
  });
  return found == cases.end() ? nullptr : &*found;
}

/// A file that has this input, for one that is not saved as a test.
fs::path file_with(const Fd& input, const Problem& problem, App& app) {
  for (const auto* cases : {&problem.cases.samples, &problem.cases.secrets}) {
    if (const Case* found = case_with(input, *cases, app)) return found->input;
  }
  const auto write = [&](const fs::path& folder) {
    write_whole(folder / "input.txt", [&](const Fd& file) { copy_content(input, file); });
  };
  return app.cache().obtain(digest({"input", digest_of_file(input)}), write).folder / "input.txt";
}

}  // namespace

void save_counterexample(Explanation& explanation, const Problem& problem, App& app) {
  if (!explanation.counterexample) return;
  const OpenCase& files = explanation.counterexample->files;
  try {
    if (explanation.validity == Validity::kInferred) {
      if (!shape_file_of(problem).empty()) explanation.shape_command = shape_command(app.options);
    }
    if (explanation.original &&
        (explanation.validity == Validity::kInferred || explanation.validity == Validity::kShape)) {
      explanation.original_file = file_with(explanation.original, problem, app);
    }
    const Case* sample = case_with(files.input, problem.cases.samples, app);
    // A saved case is an input and an answer, which is not all that such a case needs.
    const bool is_plain =
        problem.is_batch() && files.has_answer &&
        files.rules.checker_arguments == problem.cases.usual_rules.checker_arguments;
    if (sample == nullptr && !is_plain) {
      explanation.input_file = file_with(files.input, problem, app);
      return;
    }
    explanation.input_file =
        sample != nullptr ? sample->input
                          : SavedCases(app.places.data).save(problem.identity(), files).input;
    explanation.is_saved = sample == nullptr;
    explanation.test_command = command_like(app.options, "test");
    if (!explanation.is_saved && sample->answer.empty() && app.options.against) {
      explanation.test_command += " --against " + shell_word(*app.options.against);
    }
  } catch (const std::runtime_error& error) {
    app.console.warn(fmt::format("the input was not saved: {}", error.what()));
  }
}

}  // namespace spar::cli
