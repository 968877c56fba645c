#include "grading/verify/labels.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "problem/programs.hpp"
#include "support/error.hpp"

namespace spar {
namespace {

bool allows(const Verdicts& verdicts, Verdict verdict) {
  return verdicts.empty() || std::find(verdicts.begin(), verdicts.end(), verdict) != verdicts.end();
}

std::string either_of(const Verdicts& verdicts) {
  Strings codes;
  for (const Verdict verdict : verdicts) codes.push_back(code_of(verdict));
  return join(codes, " or ");
}

void check_score(const Report& report, const Requirement& requirement, Strings& shortfalls) {
  constexpr double kSlack = 1e-6;
  if (!requirement.score || !report.score) return;
  const auto [least, most] = *requirement.score;
  const bool is_total = requirement.cases == "*";
  for (const GroupScore& group :
       is_total ? std::vector{report.score->total} : report.score->groups) {
    // A pattern also matches what lies under a group, whose scores it does not mean.
    const bool is_meant =
        is_total || (matches_glob(requirement.cases, group.name) &&
                     !matches_glob(requirement.cases, fs::path(group.name).parent_path()));
    if (!is_meant || (group.points > least - kSlack && group.points < most + kSlack)) continue;
    shortfalls.push_back(fmt::format("it scores {}{}, and not from {} to {}", group.points,
                                     is_total ? "" : " on " + group.name, least, most));
  }
}

void check_cases(const Report& report, const Requirement& requirement, Strings& shortfalls) {
  const std::string where = requirement.cases == "*" ? "" : " of " + requirement.cases;
  const CaseResult* forbidden = nullptr;
  bool has_required = requirement.required.empty();
  bool has_message = requirement.message.empty();
  for (const CaseResult& result : report.cases) {
    if (!requirement.covers(result.name)) continue;
    if (forbidden == nullptr && !allows(requirement.permitted, result.verdict)) forbidden = &result;
    has_required = has_required || allows(requirement.required, result.verdict);
    has_message = has_message || contains(result.checker_message, requirement.message);
  }
  if (forbidden != nullptr) {
    shortfalls.push_back(fmt::format("it gets {} on {}, where only {} is permitted",
                                     code_of(forbidden->verdict), forbidden->name,
                                     either_of(requirement.permitted)));
  }
  if (!has_required) {
    shortfalls.push_back(fmt::format("no case{} gets {}", where, either_of(requirement.required)));
  }
  if (!has_message) {
    shortfalls.push_back(
        fmt::format("no case{} gets the message '{}'", where, requirement.message));
  }
}

}  // namespace

Strings shortfalls_of(const Report& report, const LabelledSolution& solution) {
  if (!allows(solution.expected, report.verdict))
    return {"it is labelled " + either_of(solution.expected)};
  if (report.verdict == Verdict::kCompileError && !solution.expected.empty()) return {};
  if (report.verdict == Verdict::kCompileError || report.verdict == Verdict::kJudgeError) {
    return {report.verdict == Verdict::kCompileError ? "its label needs it to compile"
                                                     : "its label could not be checked"};
  }
  Strings shortfalls;
  for (const Requirement& requirement : solution.requirements) {
    check_cases(report, requirement, shortfalls);
    check_score(report, requirement, shortfalls);
  }
  if (solution.is_partial) {
    const GroupScore total = report.score ? report.score->total : GroupScore{};
    if (!total.is_accepted || total.points == total.best) {
      shortfalls.emplace_back("it is labelled partially accepted");
    }
  }
  return shortfalls;
}

bool demands_anything(const LabelledSolution& solution) {
  const auto demands = [](const Requirement& requirement) {
    return !requirement.permitted.empty() || !requirement.required.empty() || requirement.score ||
           !requirement.message.empty();
  };
  return !solution.expected.empty() || solution.is_partial ||
         std::any_of(solution.requirements.begin(), solution.requirements.end(), demands);
}

bool depends_on_every_case(const LabelledSolution& solution) {
  return std::any_of(solution.requirements.begin(), solution.requirements.end(),
                     [](const Requirement& requirement) { return !requirement.permitted.empty(); });
}

Verdicts expected_of(const LabelledSolution& solution) {
  Verdicts expected = solution.expected;
  for (const Requirement& requirement : solution.requirements) {
    if (requirement.cases != "*" || !solution.expected.empty()) continue;
    if (!requirement.required.empty()) expected = requirement.required;
    if (expected.empty()) expected = requirement.permitted;
  }
  return expected;
}

Source solution_in(const Language& wanted, const Problem& problem, const Languages& languages) {
  Strings others;
  for (const LabelledSolution& solution : with_reference(problem)) {
    const Language* language = languages.claiming(solution.file);
    if (language == nullptr || expected_of(solution) != Verdicts{Verdict::kAccepted}) continue;
    if (language == &wanted) return read_program(solution.file, problem, languages);
    if (!is_one_of(language->name, others)) others.push_back(language->name);
  }
  throw InputError(fmt::format(
      "{} has no solution in {}.{}", problem.name, wanted.name,
      others.empty() ? "" : fmt::format(" It has one in {}.", join(others, " and in "))));
}

}  // namespace spar
