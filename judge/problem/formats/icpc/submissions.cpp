#include <algorithm>

#include "problem/formats/icpc/parts.hpp"
#include "problem/formats/loaders.hpp"
#include "support/fs/files.hpp"

namespace spar::package {
namespace {

/// The package format has four verdicts, and each of spar's falls under one of them.
Verdicts verdicts_called(const Strings& names) {
  Verdicts verdicts;
  for (const std::string& name : names) {
    const std::string plain = replace_all(to_lower(trim(name)), "-", "_");
    const auto add = [&](const Strings& spellings, const Verdicts& meant) {
      if (is_one_of(plain, spellings)) verdicts.insert(verdicts.end(), meant.begin(), meant.end());
    };
    add({"ac", "accepted", "correct"}, {Verdict::kAccepted});
    add({"wa", "wrong_answer", "no_output", "presentation_error"},
        {Verdict::kWrongAnswer, Verdict::kOutputLimit});
    add({"tle", "time_limit_exceeded", "timelimit"}, {Verdict::kTimeLimit});
    add({"rte", "run_time_error", "run_error"}, {Verdict::kRuntimeError, Verdict::kMemoryLimit});
    add({"output_limit"}, {Verdict::kOutputLimit});
    add({"compiler_error"}, {Verdict::kCompileError});
  }
  return verdicts;
}

bool forbids_time_limit(const Verdicts& permitted) {
  return !permitted.empty() && std::ranges::count(permitted, Verdict::kTimeLimit) == 0;
}

Requirement usual_requirement(const std::string& folder, bool is_legacy) {
  const auto of = [&](const Strings& permitted, const Strings& required) {
    Requirement usual{"*", verdicts_called(permitted), verdicts_called(required)};
    usual.bounds_time = !is_legacy && forbids_time_limit(usual.permitted);
    return usual;
  };
  if (folder == "accepted") return {.permitted = {Verdict::kAccepted}, .bounds_time = true};
  if (folder == "wrong_answer") return of({"AC", "WA"}, {"WA"});
  if (folder == "time_limit_exceeded") return of({"AC", "TLE", is_legacy ? "WA" : ""}, {"TLE"});
  if (folder == "run_time_error") return of(is_legacy ? Strings{} : Strings{"AC", "RTE"}, {"RTE"});
  if (folder == "rejected") return of({}, {"WA", "TLE", "RTE"});
  return folder == "brute_force" ? of({"AC", "TLE", "RTE"}, {"TLE", "RTE"}) : Requirement{};
}

Verdicts read_verdicts(const Setting& list) {
  for (const std::string& word : words_of(list)) {
    if (!is_one_of(word, {"AC", "WA", "TLE", "RTE"}))
      list.reject("may hold only AC, WA, TLE and RTE");
  }
  return verdicts_called(words_of(list));
}

const Strings kRequirementKeys{"permitted", "required", "score", "message", "use_for_time_limit"};
const Strings kSolutionKeys{"language", "entrypoint", "authors", "model_solution"};

/// Overwrites what `entry` gives.
void read_requirement(const Setting& entry, Requirement& requirement) {
  if (const auto list = entry.find("permitted")) {
    requirement.permitted = read_verdicts(*list);
    requirement.bounds_time = forbids_time_limit(requirement.permitted);
  }
  if (const auto list = entry.find("required")) requirement.required = read_verdicts(*list);
  if (const auto message = entry.find("message")) requirement.message = message->text();
  if (const auto score = entry.find("score")) {
    const std::vector<Setting> ends =
        score->is_list() ? score->items() : std::vector{*score, *score};
    if (ends.size() != 2) score->reject("must be a number, or a list of two");
    requirement.score = {ends[0].number(-1e300, 1e300), ends[1].number(-1e300, 1e300)};
  }
  if (const auto use = entry.find("use_for_time_limit")) {
    const std::string word = to_lower(use->text());
    requirement.bounds_time = word == "lower" || (word == "true" && requirement.bounds_time);
  }
}

void apply_entry(const Setting& entry, bool replaces_usual, LabelledSolution& solution) {
  read_requirement(
      entry, replaces_usual ? solution.requirements.front() : solution.requirements.emplace_back());
  for (const auto& [key, value] : entry.members()) {
    if (key == "language") solution.language = value.text();
    if (key == "entrypoint") solution.entry_point = value.text();
    if (is_one_of(key, kRequirementKeys) || is_one_of(key, kSolutionKeys)) continue;
    value.allow_only(kRequirementKeys);
    read_requirement(value, solution.requirements.emplace_back(Requirement{key}));
  }
}

}  // namespace

Verdicts expected_in_text(const fs::path& file) {
  constexpr std::string_view kMarker = "@expected_results@:";
  const std::string text =
      is_file(file) ? to_lower(read_start(open_input(file), kibibytes(256))) : "";
  const std::size_t at = text.find(kMarker);
  if (at == std::string::npos) return {};
  const std::string line =
      text.substr(at + kMarker.size(), text.find('\n', at) - at - kMarker.size());
  const auto names = split(line, ',');
  return verdicts_called({names.begin(), names.end()});
}

void read_submissions(const Dialect& dialect, Problem& problem) {
  problem.solutions.folder = problem.folder / "submissions";
  const auto entries = load_yaml(problem.solutions.folder / "submissions.yaml", problem).members();
  for (const fs::path& folder : entries_of(problem.solutions.folder)) {
    const std::string label = folder.filename();
    for (const fs::path& file : entries_of(folder)) {
      LabelledSolution solution{
          file, {}, {usual_requirement(label, dialect.is_legacy)}, label == "partially_accepted"};
      if (!is_one_of(label,
                     {"accepted", "wrong_answer", "time_limit_exceeded", "run_time_error"})) {
        solution.expected = expected_in_text(file);
        // DOMjudge also takes a folder that is named after one of its own verdicts.
        if (solution.expected.empty() && !is_file(problem.folder / kPackageManifest))
          solution.expected = verdicts_called({label});
      }
      for (const auto& [pattern, entry] : entries) {
        if (!matches_glob(pattern, fs::path(label) / file.filename())) continue;
        apply_entry(entry, pattern == label, solution);
      }
      problem.solutions.labelled.push_back(std::move(solution));
    }
  }
}

}  // namespace spar::package
