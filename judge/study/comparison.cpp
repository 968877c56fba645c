#include "study/comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "diagnose/ladder.hpp"
#include "grading/grade.hpp"
#include "grading/labels.hpp"
#include "problem/programs.hpp"
#include "support/parallel.hpp"

namespace spar {
namespace {

/// For a problem that does not choose its own.
constexpr std::size_t kUsualHeats = 4;

/// A full-size case, and what can make it smaller.
struct Course {
  std::string title;
  Case files;
  std::optional<Recipe> recipe;
};

/// The largest cases, each of another family.
std::vector<Course> largest_courses(std::vector<Case> cases, const Problem& problem) {
  std::stable_sort(cases.begin(), cases.end(), [](const Case& left, const Case& right) {
    return fs::file_size(left.input) > fs::file_size(right.input);
  });
  std::vector<Course> courses;
  std::set<std::string> titles;
  for (const Case& files : cases) {
    std::optional<Recipe> recipe = recipe_of(files, problem);
    if (recipe && recipe->text) recipe.reset();
    const std::string title = recipe ? replace_all(recipe->family, "-", " ") : files.name;
    if (courses.size() < kUsualHeats && titles.insert(title).second)
      courses.push_back({title, files, recipe});
  }
  return courses;
}

std::vector<Course> courses_of(const CaseSet& set, const Problem& problem) {
  if (problem.showcases.empty()) return largest_courses(set.cases, problem);
  std::vector<Course> courses;
  for (const auto& [title, recipe] : problem.showcases) {
    for (const Case& files : set.cases) {
      const std::optional<Recipe> own = recipe_of(files, problem);
      if (own && own->name == recipe.name) courses.push_back({title, files, own});
    }
  }
  return courses;
}

void rank_by_time(std::vector<Measurement>& measurements) {
  const auto key = [](const Measurement& one) {
    return std::pair(one.times.empty(),
                     one.times.empty() ? one.estimate.value_or(Duration::max()) : one.median());
  };
  std::stable_sort(
      measurements.begin(), measurements.end(),
      [&](const Measurement& left, const Measurement& right) { return key(left) < key(right); });
  for (Measurement& one : measurements) {
    if (one.times.empty()) break;
    one.ratio = in_seconds(one.median() + Duration(1)) /
                in_seconds(measurements.front().median() + Duration(1));
  }
}

class Referee {
 public:
  Referee(const std::vector<Entrant>& entrants, const Problem& problem, const Workshop& workshop)
      : problem_(problem),
        workshop_(workshop),
        checker_(problem, workshop),
        programs_(entrants.size()) {
    if (!problem.generator.empty()) generator_.emplace(problem, workshop);
    for_each_index(entrants.size(), workshop.jobs, [&](std::size_t index) {
      const Entrant& entrant = entrants[index];
      if (entrant.report && entrant.report->verdict == Verdict::kCompileError) return;
      programs_[index] = workshop.build_helper(entrant.source);
    });
  }

  Heat run(const Course& course, std::size_t repeats) const {
    Heat heat{course.title, course.files.name, course.recipe ? course.recipe->size : 0};
    std::vector<Measurement>& all = heat.measurements;
    for (std::size_t index = 0; index < programs_.size(); ++index) {
      if (programs_[index]) all.push_back({index});
    }
    std::optional<Ladder> ladder;
    if (course.recipe) ladder.emplace(problem_, *generator_, workshop_, *course.recipe);
    for_each_index(all.size(), workshop_.jobs, [&](std::size_t index) {
      if (ladder) measure_growth(*ladder, all[index]);
      // No neighbour is the cause of so wide a miss.
      if (all[index].estimate > 3 * limits_of(all[index]).cpu) time_once(course, all[index]);
    });

    // The times that are compared are taken alone, and in turns, so that a busy spell hits all
    // alike.
    for (std::size_t round = 0; round < repeats; ++round) {
      for (Measurement& one : all) {
        if (one.verdict == Verdict::kAccepted && one.times.size() == round) time_once(course, one);
      }
    }
    for (Measurement& one : all) {
      std::sort(one.times.begin(), one.times.end());
      if (one.verdict != Verdict::kTimeLimit || one.estimate < limits_of(one).cpu)
        one.estimate.reset();
    }
    rank_by_time(all);
    return heat;
  }

 private:
  Limits limits_of(const Measurement& one) const {
    return problem_.budget.limits_for(programs_[one.entrant]->language());
  }

  void measure_growth(Ladder& ladder, Measurement& one) const {
    const Duration limit = limits_of(one).cpu;
    Climber climber(ladder, *programs_[one.entrant], 2 * limit);
    if (!climber.climb(limit)) climber.settle();
    for (const Timing& timing : climber.timings())
      one.points.push_back({timing.size, timing.least()});
    if (const std::optional<PowerLaw> law = climber.fit()) {
      one.exponent = law->exponent;
      one.estimate = law->time_at(ladder.size_at(0));
    }
  }

  void time_once(const Course& course, Measurement& one) const {
    const Program& program = *programs_[one.entrant];
    workshop_.progress.working(fmt::format("timing {} on {}", program.name(), course.title));
    const CaseResult result =
        Trial{program, checker_, limits_of(one), workshop_.cache.workspace()}.judge(course.files);
    if (result.verdict == Verdict::kJudgeError) throw JudgeError(result.message);
    one.verdict = result.verdict;
    one.memory = std::max(one.memory, result.memory);
    one.times.push_back(result.time);
    if (!result.passed()) one.times.clear();
  }

  const Problem& problem_;
  const Workshop& workshop_;
  Checker checker_;
  std::vector<std::unique_ptr<Program>> programs_;
  std::optional<Generator> generator_;
};

bool is_worth_comparing(const LabelledSolution& solution, const Problem& problem) {
  const Verdicts expected = expected_of(solution);
  const auto is_right = [](Verdict verdict) {
    return verdict == Verdict::kAccepted || verdict == Verdict::kTimeLimit;
  };
  if (expected.empty() || !std::all_of(expected.begin(), expected.end(), is_right)) return false;
  return expected == Verdicts{Verdict::kAccepted} ||
         solution.file.parent_path() == problem.solutions_folder;
}

}  // namespace

double Measurement::spread() const {
  return in_seconds(times.back() - times.front()) / 2 / in_seconds(median() + Duration(1));
}

std::vector<Entrant> reference_entrants(const Problem& problem, const Workshop& workshop,
                                        const std::function<bool(const Language&)>& is_wanted) {
  std::vector<Entrant> entrants;
  for (const LabelledSolution& solution : with_reference(problem)) {
    if (!is_worth_comparing(solution, problem)) continue;
    const std::string name = solution.file.filename();
    try {
      Source source = read_solution(solution, problem, workshop.languages);
      if (!is_wanted(*source.language)) continue;
      Toolchain::find(*source.language, workshop.cache);
      entrants.push_back({name, std::move(source), true});
    } catch (const MissingTool& missing) {
      workshop.progress.warn(fmt::format("{} is left out: {}", name, missing.what()));
    }
  }
  return entrants;
}

Race compare_solutions(std::vector<Entrant> entrants, const Problem& problem,
                       const Workshop& workshop, std::size_t repeats,
                       const std::function<void(const Race&)>& observer) {
  Race race{std::move(entrants)};
  const CaseSet set = all_cases(problem, workshop);
  for (Entrant& entrant : race.entrants) {
    if (entrant.is_reference) continue;
    const auto show = [&](const Report& report) {
      workshop.progress.working(fmt::format("judging {}: {} of {}", entrant.name,
                                            report.cases.size(), report.case_count));
    };
    entrant.report =
        Grading{problem, workshop, [&] { return set.borrow(); }, false, show}.grade(entrant.source);
    if (entrant.report->verdict == Verdict::kJudgeError) throw JudgeError(entrant.report->cause());
  }
  observer(race);

  const Referee referee(race.entrants, problem, workshop);
  for (const Course& course : courses_of(set, problem)) {
    race.heats.push_back(referee.run(course, repeats));
    observer(race);
  }
  return race;
}

}  // namespace spar
