// DMOJ's own test suite keeps each solution in tests/NAME/, with a test.yml.

#include <algorithm>

#include "problem/formats/dmoj/parts.hpp"
#include "support/fs/files.hpp"

namespace spar::dmoj {
namespace {

/// Empty, which allows any, if one of them is a skipped case or a fault of the judge.
Verdicts verdicts_in(const std::vector<Setting>& codes) {
  Verdicts verdicts;
  for (const Setting& code : codes) {
    const auto verdict =
        verdict_with_code(is_one_of(code.text(), {"RTE", "IR"}) ? "RE" : code.text());
    if (!verdict) return {};
    verdicts.push_back(*verdict);
  }
  return verdicts;
}

LabelledSolution read_test(const Setting& test, const fs::path& folder,
                           const std::vector<CasePlan>& plans) {
  LabelledSolution solution{package::named_file(test["source"], folder), {}};
  if (test.text_of("language") == "PY2") solution.language = "python2";
  if (!test.find("cases")) {
    const Verdicts expected =
        test.find("expect") ? verdicts_in(test.all("expect")) : Verdicts{Verdict::kAccepted};
    if (expected == Verdicts{Verdict::kCompileError}) solution.expected = expected;
    solution.requirements = {{.permitted = expected}};
    return solution;
  }
  const std::vector<Setting> codes =
      test["cases"].is_list() ? test["cases"].items() : std::vector<Setting>();
  for (std::size_t index = 0; index < std::min(codes.size(), plans.size()); ++index) {
    const std::string& name = plans[index].files.name;
    solution.requirements.push_back(
        {.cases = name,
         .permitted =
             verdicts_in(codes[index].is_list() ? codes[index].items() : std::vector{codes[index]}),
         .listed = {name}});
  }
  return solution;
}

}  // namespace

void read_tests(const std::vector<CasePlan>& plans, Problem& problem) {
  problem.solutions.folder = problem.folder / "tests";
  if (!is_folder(problem.solutions.folder)) return;
  for (const fs::path& folder : list_folder(problem.solutions.folder)) {
    const Setting test = package::load_yaml(folder / "test.yml", problem);
    if (!test.find("source") || test.is_set("skip")) continue;
    problem.solutions.labelled.push_back(read_test(test, folder, plans));
    if (!test.find("time") || !test.find("memory")) continue;
    Budget& budget = problem.budget;
    if (problem.time_rule) budget.time = {}, budget.memory = {};
    budget.time =
        std::max(budget.time,
                 from_seconds(test["time"].number(Budget::kLeastSeconds, Budget::kMostSeconds)));
    budget.memory = std::max(budget.memory,
                             kibibytes(test["memory"].integer(1, 1024 * Budget::kMostMebibytes)));
    problem.time_rule.reset();
  }
}

}  // namespace spar::dmoj
