#include "grading/verify.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grading/grade.hpp"
#include "grading/labels.hpp"
#include "grading/prepare.hpp"
#include "grading/time_limit.hpp"
#include "problem/digests.hpp"
#include "problem/programs.hpp"
#include "problem/statement.hpp"
#include "problem/validators.hpp"
#include "support/files.hpp"
#include "support/parallel.hpp"

namespace spar {
namespace {

/// The brute force runs on inputs up to this size.
constexpr Bytes kSmallCase = kibibytes(4);

class Verifier {
 public:
  Verifier(Problem& problem, const Workshop& workshop,
           const std::function<void(const SolutionCheck&)>& observer)
      : problem_(problem), workshop_(workshop), observer_(observer), result_{problem.name} {}

  Verification run() {
    try {
      if (!problem_.is_package) check_texts();
      drop_unusable_validators(problem_, workshop_);
      result_.skipped = problem_.skipped;
      check_stored_inputs();
      settle_time_limit(problem_, workshop_);
      if (!problem_.is_package && !problem_.solutions_folder.empty())
        find_unlabelled(problem_.solutions_folder);
      const CaseSet set = all_cases(problem_, workshop_);
      result_.case_count = set.cases.size();
      if (!problem_.is_package) check_digests(set);
      for (const LabelledSolution& solution : with_reference(problem_))
        check_solution(solution, set);
      if (!problem_.brute_force.empty()) check_brute_force(set.cases);
    } catch (const JudgeError& error) {
      result_.faults.emplace_back(error.what());
    }
    return std::move(result_);
  }

 private:
  void check_placeholders(const char* noun, const std::string& text) {
    fill_placeholders(text, "{{", "}}", [&](const std::string& name) {
      if (name.size() > 1 && !is_digit(name[0]) && std::all_of(name.begin(), name.end(), is_word)) {
        result_.faults.push_back(fmt::format("{} uses {}, which is no constraint", noun, name));
      }
      return std::nullopt;
    });
  }

  void check_texts() {
    check_placeholders("the statement", read_statement(problem_));
    check_placeholders("a hint", join(read_hints(problem_), ""));
    check_placeholders("the editorial", read_editorial(problem_));
  }

  void check_digests(const CaseSet& set) {
    const std::vector<CaseDigest> made = digests_of(set, problem_);
    if (const auto recorded = read_digests(problem_)) {
      const Strings faults = differences(*recorded, made);
      result_.faults.insert(result_.faults.end(), faults.begin(), faults.end());
    } else if (!made.empty()) {
      result_.skipped.emplace_back("the cases have no digests. --update-digests records them.");
    }
  }

  /// The other cases are validated as they are made.
  void check_stored_inputs() {
    const Validators validators(problem_, workshop_);
    std::vector<Case> cases = problem_.samples;
    cases.insert(cases.end(), problem_.secrets.begin(), problem_.secrets.end());
    Strings faults(cases.size());
    for_each_index(cases.size(), workshop_.jobs, [&](std::size_t index) {
      workshop_.progress.working("validating " + cases[index].name);
      const OpenCase files(cases[index], workshop_.cache.workspace());
      if (const auto objection = validators.objection_to(files.input, files.rules)) {
        faults[index] = fmt::format("{} is not a valid input: {}", cases[index].name, *objection);
      } else if (!files.has_answer && problem_.interactor.empty()) {
        faults[index] = cases[index].name + " has no answer";
      }
    });
    std::erase(faults, "");
    result_.faults.insert(result_.faults.end(), faults.begin(), faults.end());
  }

  /// A solution that is never judged proves nothing, though it looks as if it did.
  void find_unlabelled(const fs::path& folder) {
    Strings other_roles{problem_.reference, problem_.brute_force, problem_.generator,
                        problem_.interactor, problem_.checker};
    other_roles.insert(other_roles.end(), problem_.validators.begin(), problem_.validators.end());
    for (const fs::path& entry : list_folder(folder)) {
      if (is_folder(entry)) {
        if (!fs::is_symlink(entry)) find_unlabelled(entry);
      } else if (workshop_.languages.claiming(entry) != nullptr &&
                 problem_.label_of(entry) == nullptr && !is_one_of(entry.string(), other_roles)) {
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
      check_solution({problem_.brute_force, {Verdict::kAccepted}}, {cases});
    }
  }

  void check_solution(const LabelledSolution& solution, const CaseSet& set) {
    SolutionCheck check{name_of(solution.file), expected_of(solution)};
    if (!demands_anything(solution)) {
      check.skipped_because = "Neither its folder nor submissions.yaml says what it should get.";
      return observer_(result_.solutions.emplace_back(std::move(check)));
    }
    const auto show_progress = [&](const Report& report) {
      workshop_.progress.working(
          fmt::format("judging {}: {} of {}", check.file, report.cases.size(), report.case_count));
    };
    try {
      const Source source = runnable_source(solution, problem_, workshop_);
      Grading grading{problem_, workshop_, [&] { return set.borrow(); },
                      depends_on_every_case(solution), show_progress};
      Report report = grading.grade(source);
      // What its label requires may lie past its first failure.
      if (!grading.keep_going && !solution.requirements.empty() &&
          !shortfalls_of(report, solution).empty()) {
        grading.keep_going = true;
        report = grading.grade(source);
      }
      check.shortfalls = shortfalls_of(report, solution);
      if (!check.shortfalls.empty() && report.verdict == Verdict::kTimeLimit &&
          problem_.is_package && source.language->name == "python" &&
          library_used_by(source) == nullptr) {
        workshop_.progress.warn(
            "a package's time limit is usually set for PyPy. On Debian or Ubuntu: sudo apt "
            "install pypy3");
      }
      check.report = std::move(report);
    } catch (const MissingTool& missing) {
      check.skipped_because = missing.what();
    } catch (const InputError& error) {
      check.skipped_because = error.what();
      result_.faults.emplace_back(error.what());
    }
    observer_(result_.solutions.emplace_back(std::move(check)));
  }

  std::string name_of(const fs::path& file) const {
    return file.lexically_relative(problem_.solutions_folder);
  }

  Problem& problem_;
  const Workshop& workshop_;
  const std::function<void(const SolutionCheck&)>& observer_;
  Verification result_;
};

}  // namespace

bool Verification::ok() const {
  return faults.empty() && std::all_of(solutions.begin(), solutions.end(),
                                       [](const SolutionCheck& check) { return check.ok(); });
}

Verification verify(Problem problem, const Workshop& workshop,
                    const std::function<void(const SolutionCheck&)>& observer) {
  return Verifier(problem, workshop, observer).run();
}

}  // namespace spar
