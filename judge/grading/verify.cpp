#include "grading/verify.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "grading/grade.hpp"
#include "problem/generate.hpp"
#include "problem/statement.hpp"
#include "support/files.hpp"

namespace spar {
namespace {

/// The brute force runs on inputs up to this size.
constexpr Bytes kSmallCase = kibibytes(4);

class Verifier {
 public:
  Verifier(const Problem& problem, const Workshop& workshop,
           const std::function<void(const SolutionCheck&)>& observer)
      : problem_(problem), workshop_(workshop), observer_(observer), result_{problem.name} {}

  Verification run() {
    try {
      check_statement();
      check_samples();
      if (!problem_.solutions_folder.empty()) find_unlabelled(problem_.solutions_folder);
      const CaseSet set = all_cases(problem_, workshop_);
      result_.case_count = set.cases.size();
      for (const LabelledSolution& solution : labelled()) check_solution(solution, set.cases);
      if (!problem_.brute_force.empty()) check_brute_force(set.cases);
    } catch (const JudgeError& error) {
      result_.faults.emplace_back(error.what());
    }
    return std::move(result_);
  }

 private:
  void check_statement() {
    fill_placeholders(read_statement(problem_), "{{", "}}", [&](const std::string& name) {
      if (name.size() > 1 && !is_digit(name[0]) && std::all_of(name.begin(), name.end(), is_word)) {
        result_.faults.push_back(
            fmt::format("the statement uses {}, which is no constraint", name));
      }
      return std::nullopt;
    });
  }

  /// The other cases are validated as they are made.
  void check_samples() {
    const CaseMaker maker(problem_, workshop_);
    for (const Case& sample : problem_.samples) {
      const OpenCase files(sample, workshop_.cache.workspace());
      if (const auto objection = maker.objection_to(files.input)) {
        result_.faults.push_back(
            fmt::format("{} is not a valid input: {}", sample.name, *objection));
      }
    }
  }

  /// The reference must be accepted even if it has no label.
  std::vector<LabelledSolution> labelled() const {
    std::vector<LabelledSolution> all = problem_.solutions;
    if (!problem_.reference.empty() && !has_label(problem_.reference)) {
      all.insert(all.begin(), {problem_.reference, {Verdict::kAccepted}});
    }
    return all;
  }

  bool has_label(const fs::path& file) const {
    return std::any_of(problem_.solutions.begin(), problem_.solutions.end(),
                       [&](const LabelledSolution& solution) { return solution.file == file; });
  }

  /// A solution that is never judged proves nothing, though it looks as if it did.
  void find_unlabelled(const fs::path& folder) {
    const Strings other_roles{problem_.reference, problem_.brute_force, problem_.generator,
                              problem_.validator, problem_.checker};
    for (const fs::path& entry : list_folder(folder)) {
      if (is_folder(entry)) {
        if (!fs::is_symlink(entry)) find_unlabelled(entry);
      } else if (workshop_.languages.claiming(entry) != nullptr && !has_label(entry) &&
                 !is_one_of(entry.string(), other_roles)) {
        result_.faults.push_back(fmt::format("{} has no label in problem.json", name_of(entry)));
      }
    }
  }

  void check_brute_force(std::vector<Case> cases) {
    std::erase_if(cases, [](const Case& c) { return fs::file_size(c.input) > kSmallCase.count; });
    if (cases.empty()) {
      result_.faults.push_back(
          fmt::format("no input is small enough for the brute force: {}", to_string(kSmallCase)));
    } else {
      check_solution({problem_.brute_force, {Verdict::kAccepted}}, cases);
    }
  }

  void check_solution(const LabelledSolution& solution, const std::vector<Case>& cases) {
    SolutionCheck check{name_of(solution.file), solution.expected};
    const auto show_progress = [&](const Report& report) {
      workshop_.progress.working(
          fmt::format("judging {}: {} of {}", check.file, report.cases.size(), report.case_count));
    };
    try {
      const Grading grading{problem_, workshop_, [&] { return CaseSet{cases}; }, false,
                            show_progress};
      check.report = grading.grade(problem_.read_program(solution.file, workshop_.languages));
    } catch (const MissingTool& missing) {
      check.skipped_because = missing.what();
    }
    observer_(result_.solutions.emplace_back(std::move(check)));
  }

  std::string name_of(const fs::path& file) const {
    return file.lexically_relative(problem_.solutions_folder);
  }

  const Problem& problem_;
  const Workshop& workshop_;
  const std::function<void(const SolutionCheck&)>& observer_;
  Verification result_;
};

}  // namespace

bool SolutionCheck::ok() const {
  return !report || std::find(expected.begin(), expected.end(), report->verdict) != expected.end();
}

bool Verification::ok() const {
  return faults.empty() && std::all_of(solutions.begin(), solutions.end(),
                                       [](const SolutionCheck& check) { return check.ok(); });
}

Verification verify(const Problem& problem, const Workshop& workshop,
                    const std::function<void(const SolutionCheck&)>& observer) {
  return Verifier(problem, workshop, observer).run();
}

}  // namespace spar
