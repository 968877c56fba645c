#include "cli/commands/practice/test_cases.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include "cli/terminal/live_streams.hpp"
#include "grading/cases/case_sets.hpp"
#include "store/last_failure.hpp"
#include "store/saved.hpp"
#include "support/decode.hpp"
#include "support/fs/files.hpp"

namespace spar::cli {

void OneInputOptions::add_to(Usage& usage, const std::string& input_help,
                             const std::string& case_help) {
  usage.add_source();
  const auto input_option = usage.add("--input FILE", input, input_help);
  usage.add("--case NAME", case_name, case_help).excludes(input_option);
  usage.add_flags();
  usage.add_limits();
  usage.add_running();
}

const Case* case_called(const std::string& name, const std::vector<Case>& cases) {
  Strings meanings;
  const Case* found = nullptr;
  for (const Case& files : cases) {
    if (files.name == name || files.name == kSample + name) return &files;
    if (!files.name.ends_with('/' + name)) continue;
    meanings.push_back(files.name);
    found = &files;
  }
  if (meanings.size() < 2) return found;
  throw InputError(
      fmt::format("the case '{}' may be {}. Give the whole name.", name, join(meanings, " or ")));
}

void refuse_case_name(const std::string& name, const std::vector<Case>& cases) {
  constexpr std::size_t kMostListed = 12;
  Strings names;
  for (const Case& files : cases) names.push_back(files.name);
  const std::string guess = did_you_mean(name, names);
  if (names.size() > kMostListed) {
    names.resize(kMostListed);
    names.emplace_back("…");
  }
  throw InputError(
      fmt::format("no case named '{}'.{} {}", name, guess,
                  names.empty() ? "There are none." : "The cases are: " + join(names, " ")));
}

void require_cases_to_test(const Problem& problem, App& app) {
  if (problem.cases.has_samples() || !SavedCases(app.places.data).of(problem.identity()).empty())
    return;
  throw InputError(
      app.options.problem.empty() && problem.folder.empty()
          ? fmt::format("no case lies beside {0}, and none is saved. Name a problem: `spar test "
                        "PROBLEM {0}`. Or add a case: `spar add {0}`.",
                        app.options.file)
          : fmt::format("{} has no samples. {}", problem.name,
                        problem.cases.has_secrets()
                            ? "`spar submit` runs its cases."
                            : "`spar add` makes a case, which `spar test` then runs."));
}

CaseSet cases_to_test(const Problem& problem, const Strings& names, App& app) {
  CaseSet set =
      samples_and(SavedCases(app.places.data).of(problem.identity()), problem, app.context());
  if (names.empty()) return set;

  CaseSet all;
  std::vector<Case> chosen;
  for (const std::string& name : names) {
    const Case* found = case_called(name, set.cases);
    if (found == nullptr && problem.cases.has_secrets()) {
      if (all.cases.empty()) all = all_cases(problem, app.context());
      found = case_called(name, all.cases);
    }
    if (found == nullptr) refuse_case_name(name, all.cases.empty() ? set.cases : all.cases);
    chosen.push_back(*found);
  }
  for (Cache::Entry& entry : all.storage) set.storage.push_back(std::move(entry));
  return {std::move(chosen), std::move(set.storage)};
}

Fd whole_input(const std::optional<std::string>& file, App& app) {
  constexpr Bytes kLargest = mebibytes(1024);
  const bool is_stdin = !file || file == "-";
  const bool is_pipe = !is_stdin && (file == "/dev/null" || fs::is_fifo(*file));
  const Fd given = is_stdin  ? Fd(dup(STDIN_FILENO))
                   : is_pipe ? open_file(*file, O_RDONLY)
                             : open_input(*file, kLargest);
  const Fd raw = app.cache().workspace().new_file();
  read_pieces(given.get(), [&](std::string_view piece) {
    if (size_of(raw) > kLargest)
      throw InputError(
          fmt::format("the input is larger than the limit of {}", to_string(kLargest)));
    write_all(raw, piece);
    return 0;
  });
  Fd decoded = app.cache().workspace().new_file();
  decode(raw, [&](std::string_view piece) { write_all(decoded, piece); });
  return decoded;
}

void remember_failure(const std::string& name, const Fd& input, const Problem& problem, App& app) {
  try {
    LastFailure{problem.identity(), name, duplicate(input)}.save_for(app.options.file, app.cache());
  } catch (const std::runtime_error& error) {
    app.console.warn(fmt::format("the input was not kept for `spar debug`: {}", error.what()));
  }
}

void require_plain_input(const Problem& problem) {
  if (!problem.interacts()) return;
  throw InputError(fmt::format(
      "{} is interactive, so its cases are no input for your program. `spar test --verbose` shows "
      "each exchange, and with `spar run` alone you play the interactor.",
      problem.name));
}

}  // namespace spar::cli
