#include "grading/verify/verify.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grading/check/checker.hpp"
#include "grading/grader.hpp"
#include "grading/prepare/prepare.hpp"
#include "grading/verify/labels.hpp"
#include "problem/cases/digests.hpp"
#include "problem/cases/validators.hpp"
#include "problem/programs.hpp"
#include "problem/statement/statement.hpp"
#include "support/fs/files.hpp"
#include "support/parallel.hpp"
#include "support/stopwatch.hpp"

namespace spar {
namespace {

/// The brute force runs on inputs up to this size.
constexpr Bytes kSmallCase = kibibytes(4);

struct OutOfPatience : std::exception {};

class Verifier {
 public:
  Verifier(Problem& problem, const JudgeContext& context,
           const std::function<void(const SolutionCheck&)>& observer, Duration patience)
      : problem_(problem),
        context_(context),
        observer_(observer),
        patience_(patience),
        result_{problem.name} {}

  Verification run() {
    try {
      if (problem_.teaching.names_constraints) check_texts();
      drop_unusable_validators(problem_, context_);
      result_.skipped = problem_.skipped;
      make_planned_cases(problem_, context_, CaseScope::kAll);
      check_stored_inputs();
      // Its programs must compile, even if no solution is judged.
      const Checker checker(problem_, context_);
      settle_time_limit(problem_, context_);
      if (problem_.solutions.need_labels) find_unlabelled(problem_.solutions.folder);
      const CaseSet set = all_cases(problem_, context_);
      result_.case_count = set.cases.size();
      check_digests(set);
      for (const LabelledSolution& solution : with_reference(problem_))
        check_solution(solution, set);
      if (!problem_.solutions.brute_force.empty()) check_brute_force(set.cases);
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
    const Validators validators(problem_, context_);
    std::vector<Case> cases = problem_.cases.samples;
    cases.insert(cases.end(), problem_.cases.secrets.begin(), problem_.cases.secrets.end());
    Strings faults(cases.size());
    for_each_index(cases.size(), context_.jobs, [&](std::size_t index) {
      context_.progress.working("validating " + cases[index].name);
      const OpenCase files(cases[index], context_.cache.workspace());
      if (const auto objection = validators.objection_to(files.input, files.rules)) {
        faults[index] = fmt::format("{} is not a valid input: {}", cases[index].name, *objection);
      } else if (!files.has_answer && problem_.checking.interactor.empty()) {
        faults[index] = cases[index].name + " has no answer";
      }
    });
    std::erase(faults, "");
    result_.faults.insert(result_.faults.end(), faults.begin(), faults.end());
  }

  /// A solution that is never judged proves nothing, though it looks as if it did.
  void find_unlabelled(const fs::path& folder) {
    Strings other_roles{problem_.solutions.reference, problem_.solutions.brute_force,
                        problem_.inputs.generator, problem_.checking.interactor,
                        problem_.checking.checker};
    other_roles.insert(other_roles.end(), problem_.inputs.validators.begin(),
                       problem_.inputs.validators.end());
    for (const fs::path& entry : list_folder(folder)) {
      if (is_folder(entry)) {
        if (!fs::is_symlink(entry)) find_unlabelled(entry);
      } else if (context_.languages.claiming(entry) != nullptr &&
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
      check_solution({problem_.solutions.brute_force, {Verdict::kAccepted}}, {cases});
    }
  }

  void check_solution(const LabelledSolution& solution, const CaseSet& set) {
    SolutionCheck check{name_of(solution.file), expected_of(solution)};
    if (!demands_anything(solution)) {
      check.skipped_because = "Nothing in the problem says what it should get.";
      return observer_(result_.solutions.emplace_back(std::move(check)));
    }
    const auto show_progress = [&](const Report& report) {
      require_patience();
      context_.progress.working(
          fmt::format("judging {}: {} of {}", check.file, report.cases.size(), report.case_count));
    };
    try {
      require_patience();
      const Source source = runnable_source(solution, problem_, context_);
      Grader grading{problem_, context_, [&] { return set.borrow(); },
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
          problem_.solutions.prefer_pypy && source.language->name == "python" &&
          library_used_by(source) == nullptr) {
        context_.progress.warn(
            "a package's time limit is usually set for PyPy. On Debian or Ubuntu: sudo apt "
            "install pypy3");
      }
      check.report = std::move(report);
      if (!since_first_) since_first_.emplace();
    } catch (const OutOfPatience&) {
      check.skipped_because = "There was no time for it. `spar verify` judges every solution.";
    } catch (const MissingTool& missing) {
      check.skipped_because = missing.what();
    } catch (const InputError& error) {
      check.skipped_because = error.what();
      result_.faults.emplace_back(error.what());
    }
    observer_(result_.solutions.emplace_back(std::move(check)));
  }

  void require_patience() const {
    if (since_first_ && since_first_->elapsed() > patience_) throw OutOfPatience();
  }

  std::string name_of(const fs::path& file) const {
    return file.lexically_relative(problem_.solutions.folder);
  }

  Problem& problem_;
  const JudgeContext& context_;
  const std::function<void(const SolutionCheck&)>& observer_;
  Duration patience_;
  std::optional<Stopwatch> since_first_;
  Verification result_;
};

}  // namespace

bool Verification::ok() const {
  return faults.empty() && std::all_of(solutions.begin(), solutions.end(),
                                       [](const SolutionCheck& check) { return check.ok(); });
}

Verification verify(Problem problem, const JudgeContext& context,
                    const std::function<void(const SolutionCheck&)>& observer, Duration patience) {
  return Verifier(problem, context, observer, patience).run();
}

}  // namespace spar
