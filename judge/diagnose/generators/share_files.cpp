#include "diagnose/generators/share_files.hpp"

#include <fmt/format.h>

#include "support/deadline.hpp"
#include "support/fs/files.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

/// For the trial runs of the generator and the solution together.
constexpr Duration kTimeToFindFiles = std::chrono::seconds(3);

NamedFiles files_used_by(const Runner& solution, const Generator& generator) {
  const Deadline deadline(kTimeToFindFiles);
  const Generator::Input input = generator.run({.seed = 1}, deadline.token());
  NamedFiles files{.are_optional = true};
  // A macro often joins the stem to ".in" and ".out".
  const std::string stem = fs::path(input.file).stem();
  if (is_plain_file_name(input.file) && solution.source().mentions_any({'"' + stem, '\'' + stem})) {
    files.input = input.file;
  }
  const Reply trial = solution.run_cold(
      {.input = input.text, .input_file = files.input, .takes_files = true}, deadline.token());
  files.output = likeliest_output(trial.files, trial.output).value_or("");
  return files;
}

}  // namespace

void share_files(const Generator& generator, Runner& solution, Progress& progress) {
  const Source& source = solution.source();
  if (!generator.is_contestants() || source.named_files.any() ||
      !source.mentions_any({"open", "fstream", "File"})) {
    return;
  }
  NamedFiles files;
  try {
    files = files_used_by(solution, generator);
  } catch (const OutOfTime&) {
    return;
  } catch (const JudgeError&) {
    return;  // The search meets the same fault, and reports it.
  }

  if (!files.input.empty()) solution.use_files(files);
  if (files.output.empty()) return;
  progress.warn(printable_line(
      files.input.empty()
          ? fmt::format("{0} printed nothing, and wrote {1}. Give --output-file {1}, and "
                        "--input-file if it also reads a file.",
                        source.name, files.output)
          : fmt::format("{0} reads {1} and writes {2}. Other commands need --input-file {1} "
                        "--output-file {2} for that.",
                        source.name, files.input, files.output)));
}

}  // namespace spar
