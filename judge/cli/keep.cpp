#include "cli/keep.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "store/saved.hpp"

namespace spar::cli {
namespace {

std::string shell_word(const std::string& word) {
  const auto is_plain = [](char c) { return is_word(c) || contains("+,-./:=@", {&c, 1}); };
  if (std::all_of(word.begin(), word.end(), is_plain)) return word;
  return fmt::format("'{}'", replace_all(word, "'", R"('\'')"));
}

/// `spar test` on the same files, by the same rules.
std::string test_command(const Options& options) {
  std::string command = "spar test";
  const auto add = [&](const char* flag, const auto& value) {
    if (value) command += fmt::format("{} {}", flag, shell_word(fmt::format("{}", *value)));
  };
  if (!options.problem.empty()) add("", &options.problem);
  add("", &options.file);
  add(" --lang", options.language);
  for (const std::string& folder : options.include_folders) add(" -I", &folder);
  add(" --time-limit", options.time_limit);
  add(" --memory-limit", options.memory_limit);
  add(" --output-limit", options.output_limit);
  add(" --interactor", options.interactor);
  add(" --convention", options.convention);
  add(" --input-file", options.input_file);
  add(" --output-file", options.output_file);
  add(" --checker", options.checker);
  add(" --float-tolerance", options.float_tolerance);
  return options.no_sandbox ? command + " --no-sandbox" : command;
}

}  // namespace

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
    if (sample == problem.samples.end() && !problem.is_batch()) return kept;
    kept.input_file = sample != problem.samples.end()
                          ? sample->input
                          : SavedCases(app.places.data).save(problem.identity(), files).input;
    kept.is_saved = sample == problem.samples.end();
    kept.test_command = test_command(app.options);
  } catch (const std::runtime_error& error) {
    app.console.warn(fmt::format("the input was not saved: {}", error.what()));
  }
  return kept;
}

}  // namespace spar::cli
