#include <fmt/format.h>

#include <algorithm>

#include "problem/formats/cms/parts.hpp"
#include "support/error.hpp"
#include "support/fs/files.hpp"
#include "support/regex.hpp"

namespace spar::cms {
namespace {

using namespace package;

std::vector<fs::path> files_in(const std::string& name, const Problem& problem) {
  if (!is_folder(problem.folder / name)) return {};
  std::vector<fs::path> files;
  for (const fs::path& entry : list_folder(problem.folder / name)) {
    if (is_file(entry)) files.push_back(optional_file(problem.folder, name / entry.filename()));
  }
  return files;
}

/// `stem` is "grader" or "stub". Returns whether there is one for any language.
bool read_graders(const std::string& stem, const std::string& task_name, Problem& problem) {
  auto& additions = problem.submitting.additions;
  // A solution may test for it, and then use the task's files.
  additions["c"].flags = additions["cpp"].flags = {"-DEVAL"};
  for (const fs::path& file : files_in("sol", problem)) {
    if (is_one_of(file.extension().string(), {".h", ".hpp"})) {
      for (const char* code : {"c", "cpp"}) additions[code].files.push_back(file);
    }
    const std::string code = language_code_of(file);
    if (file.stem() != stem || code.empty()) continue;
    problem.submitting.languages.push_back(code);
    additions[code].files.push_back(file);
    if (code == "c" || code == "cpp") continue;
    additions[code].entry = file.filename();
    additions[code].source_name = task_name + file.extension().string();
  }
  return !problem.submitting.languages.empty();
}

Manager read_manager(const Setting& root, bool has_stub) {
  const auto count = root.find("num_processes");
  const std::string way = root.text_of("user_io", has_stub ? "fifo_io" : "std_io");
  if (way != "fifo_io" && way != "std_io") root["user_io"].reject("must be fifo_io or std_io");
  const std::uint64_t processes = count ? count->integer(1, Manager::kMostProcesses) : 1;
  return {processes, way == "std_io", processes > 1, true};
}

/// task-maker's labels, such as "@check-accepted: small*".
std::vector<Requirement> checks_in(const fs::path& file,
                                   const std::map<std::string, std::set<std::string>>& cases) {
  using enum Verdict;
  static const Regex kCheck(R"(@check-(?<kind>[a-z-]+):(?<patterns>[\w\s*?-]*))");
  static const std::map<std::string, Requirement> kKinds{
      {"accepted", {.permitted = {kAccepted}}},
      {"partial-score", {.permitted = {kAccepted, kWrongAnswer}, .required = {kWrongAnswer}}},
      {"wrong-answer", {.required = {kWrongAnswer}}},
      {"time-limit-exceeded", {.required = {kTimeLimit}}},
      {"memory-limit-exceeded", {.required = {kMemoryLimit}}},
      {"runtime-error", {.required = {kRuntimeError}}},
      {"zero", {.required = failures_of_a_run()}}};
  std::vector<Requirement> requirements;
  const std::string text = text_of_program(file);
  for (const std::string_view line : split(text, '\n')) {
    auto check = contains(line, "@check-") ? kCheck.search(line) : std::nullopt;
    if (!check || !kKinds.contains((*check)["kind"])) continue;
    const std::string patterns = '{' + join(shell_words((*check)["patterns"]), ",") + '}';
    for (const auto& [name, listed] : cases) {
      if (!matches_glob(patterns, name)) continue;
      if (requirements.size() == 2 * kMostSubtasks)
        throw InputError(file.string() + " has too many @check lines");
      Requirement& requirement = requirements.emplace_back(kKinds.at((*check)["kind"]));
      requirement.cases = "subtask " + name;
      requirement.listed = listed;
    }
  }
  return requirements;
}

}  // namespace

fs::path find_program(const Strings& stems, const Problem& problem) {
  Strings names;
  for (const char* ending :
       {".cpp", ".cc", ".c", ".py", ".java", ".rs", ".go", ".sh", "", ".pas"}) {
    for (const std::string& stem : stems) names.push_back(stem + ending);
  }
  return first_file(problem.folder, names);
}

void read_judging_programs(const Setting& root, Problem& problem) {
  if (!find_program({"check/controller"}, problem).empty()) refuse_feature(problem, "a controller");
  Checking& checking = problem.checking;
  checking.comparison.spacing = Comparison::Spacing::kLineNumbers;
  checking.interactor = find_program({"check/manager", "cor/manager"}, problem);
  if (!problem.interacts())
    checking.checker = find_program({"check/checker", "cor/correttore"}, problem);
  const std::string name = root.text_of("name", root.text_of("nome_breve", problem.name));
  const bool has_own_main =
      read_graders(problem.interacts() ? "stub" : "grader", fs::path(name).filename(), problem);

  const fs::path& program = problem.interacts() ? checking.interactor : checking.checker;
  if (program.empty()) return;
  checking.convention = Convention::kCms;
  // Copies of testlib.h that are made for CMS test for this.
  if (language_code_of(program) == "cpp") problem.builds[program].flags = {"-DCMS", "-DEVAL"};
  if (!problem.interacts()) return;
  checking.manager = read_manager(root, has_own_main);
  checking.interactor_interface.files = {{"input.txt", "input"}};
}

void read_solutions(const std::map<std::string, std::set<std::string>>& cases, Problem& problem) {
  Solutions& solutions = problem.solutions;
  solutions.folder = problem.folder / "sol";
  solutions.reference = find_program({"sol/solution", "sol/soluzione"}, problem);
  for (const fs::path& file : files_in("sol", problem)) {
    const std::string stem = file.stem();
    if (language_code_of(file).empty() || stem == "grader" || stem == "stub" ||
        stem.starts_with("template"))
      continue;
    const bool is_official = stem == "solution" || stem == "soluzione";
    solutions.labelled.push_back(is_official ? accepted_solution(file)
                                             : LabelledSolution{file, {}, checks_in(file, cases)});
  }
}

}  // namespace spar::cms
