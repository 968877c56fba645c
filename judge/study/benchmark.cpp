#include "study/benchmark.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "diagnose/growth/growth_timer.hpp"
#include "grading/grader.hpp"
#include "grading/verify/labels.hpp"
#include "problem/programs.hpp"
#include "support/parallel.hpp"

namespace spar {
namespace {

/// For a problem that does not choose its own.
constexpr std::size_t kUsualFamilies = 4;

/// A full-size case, and what can make it smaller.
struct BenchmarkInput {
  std::string title;
  Case files;
  std::optional<CaseSpec> spec;
};

/// The largest cases, each of another family.
std::vector<BenchmarkInput> largest_inputs(std::vector<Case> cases, const Problem& problem) {
  std::stable_sort(cases.begin(), cases.end(), [](const Case& left, const Case& right) {
    return fs::file_size(left.input) > fs::file_size(right.input);
  });
  std::vector<BenchmarkInput> inputs;
  std::set<std::string> titles;
  for (const Case& files : cases) {
    std::optional<CaseSpec> spec = spec_of(files, problem);
    if (spec && spec->text) spec.reset();
    const std::string title = spec ? replace_all(spec->family, "-", " ") : files.name;
    if (inputs.size() < kUsualFamilies && titles.insert(title).second)
      inputs.push_back({title, files, spec});
  }
  return inputs;
}

std::vector<BenchmarkInput> inputs_of(const CaseSet& set, const Problem& problem) {
  if (problem.cases.benchmarks.empty()) return largest_inputs(set.cases, problem);
  std::vector<BenchmarkInput> inputs;
  for (const auto& [title, spec] : problem.cases.benchmarks) {
    for (const Case& files : set.cases) {
      const std::optional<CaseSpec> own = spec_of(files, problem);
      if (own && own->name == spec.name) inputs.push_back({title, files, own});
    }
  }
  return inputs;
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

class BenchmarkRunner {
 public:
  BenchmarkRunner(const std::vector<Candidate>& candidates, const Problem& problem,
                  const JudgeContext& context, std::stop_token cancel)
      : problem_(problem),
        context_(context),
        cancel_(std::move(cancel)),
        checkers_(candidates.size()),
        programs_(candidates.size()) {
    if (!problem.inputs.generator.empty()) generator_.emplace(problem, context);
    for_each_index(candidates.size(), context.jobs, [&](std::size_t index) {
      throw_if_cancelled(cancel_);
      const Candidate& candidate = candidates[index];
      if (candidate.report && candidate.report->verdict == Verdict::kCompileError) return;
      checkers_[index].emplace(problem, context, candidate.source);
      programs_[index] = context.build_helper(candidate.source);
    });
  }

  FamilyResult run(const BenchmarkInput& input, std::size_t repeats) const {
    FamilyResult family{input.title, input.files.name, input.spec ? input.spec->size : 0};
    std::vector<Measurement>& all = family.measurements;
    for (std::size_t index = 0; index < programs_.size(); ++index) {
      if (programs_[index]) all.push_back({index});
    }
    std::optional<SizedInputs> inputs;
    if (input.spec) {
      inputs.emplace(problem_, context_, input.spec->size,
                     SizedInputs::family_of(*generator_, *input.spec), cancel_);
    }
    for_each_index(all.size(), context_.jobs, [&](std::size_t index) {
      if (inputs) measure_growth(*inputs, all[index]);
      // No neighbour is the cause of so wide a miss.
      if (all[index].estimate > 3 * limits_of(all[index]).cpu) time_once(input, all[index]);
    });

    // The times that are compared are taken alone, and in turns, so that a busy spell hits all
    // alike.
    for (std::size_t round = 0; round < repeats; ++round) {
      for (Measurement& one : all) {
        if (one.verdict == Verdict::kAccepted && one.times.size() == round) time_once(input, one);
      }
    }
    for (Measurement& one : all) {
      std::sort(one.times.begin(), one.times.end());
      if (one.verdict != Verdict::kTimeLimit || one.estimate < limits_of(one).cpu)
        one.estimate.reset();
    }
    rank_by_time(all);
    return family;
  }

 private:
  Limits limits_of(const Measurement& one) const {
    return problem_.budget.limits_for(programs_[one.candidate]->language());
  }

  void measure_growth(SizedInputs& inputs, Measurement& one) const {
    const Duration limit = limits_of(one).cpu;
    GrowthTimer timer(inputs, *programs_[one.candidate], 2 * limit);
    if (!timer.time_rising_sizes(limit)) timer.settle();
    for (const Timing& timing : timer.timings())
      one.points.push_back({timing.size, timing.least()});
    if (const std::optional<PowerLaw> law = timer.fit()) {
      one.exponent = law->exponent;
      one.estimate = law->time_at(inputs.size_at(0));
    }
  }

  void time_once(const BenchmarkInput& input, Measurement& one) const {
    const Program& program = *programs_[one.candidate];
    context_.progress.working(fmt::format("timing {} on {}", program.name(), input.title));
    const CaseResult result =
        CaseRunner{program, *checkers_[one.candidate], limits_of(one), context_.cache.workspace()}
            .judge(input.files, cancel_);
    throw_if_cancelled(cancel_);
    if (result.verdict == Verdict::kJudgeError) throw JudgeError(result.message);
    one.verdict = result.verdict;
    one.memory = std::max(one.memory, result.memory);
    one.times.push_back(result.time);
    if (!result.passed()) one.times.clear();
  }

  const Problem& problem_;
  const JudgeContext& context_;
  const std::stop_token cancel_;
  std::vector<std::optional<Checker>> checkers_;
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
         solution.file.parent_path() == problem.solutions.folder;
}

}  // namespace

double Measurement::spread() const {
  return in_seconds(times.back() - times.front()) / 2 / in_seconds(median() + Duration(1));
}

std::vector<Candidate> reference_candidates(const Problem& problem, const JudgeContext& context,
                                            const std::function<bool(const Language&)>& is_wanted) {
  std::vector<Candidate> candidates;
  for (const LabelledSolution& solution : with_reference(problem)) {
    if (!is_worth_comparing(solution, problem)) continue;
    const std::string name = solution.file.filename();
    try {
      Source source = read_solution(solution, problem, context.languages);
      if (!is_wanted(*source.language)) continue;
      Toolchain::find(*source.language, context.cache);
      candidates.push_back({name, std::move(source), true});
    } catch (const MissingTool& missing) {
      context.progress.warn(fmt::format("{} is left out: {}", name, missing.what()));
    }
  }
  return candidates;
}

void judge_candidates(Benchmark& benchmark, const Problem& problem, const JudgeContext& context,
                      const std::stop_token& cancel) {
  for (Candidate& candidate : benchmark.candidates) {
    if (candidate.is_reference || candidate.report) continue;
    const auto show = [&](const Report& report) {
      throw_if_cancelled(cancel);
      context.progress.working(fmt::format("judging {}: {} of {}", candidate.name,
                                           report.cases.size(), report.case_count));
    };
    Report report =
        Grader{problem, context, [&] { return all_cases(problem, context); }, false, show}.grade(
            candidate.source);
    if (report.verdict == Verdict::kJudgeError) throw JudgeError(report.cause());
    candidate.report = std::move(report);
  }
}

void time_candidates(Benchmark& benchmark, const Problem& problem, const JudgeContext& context,
                     std::size_t repeats, const std::function<void(const FamilyResult&)>& observer,
                     const std::stop_token& cancel) {
  const CaseSet set = all_cases(problem, context);
  const BenchmarkRunner referee(benchmark.candidates, problem, context, cancel);
  const std::vector<BenchmarkInput> inputs = inputs_of(set, problem);
  std::vector<FamilyResult>& families = benchmark.families;
  while (families.size() < inputs.size())
    observer(families.emplace_back(referee.run(inputs[families.size()], repeats)));
}

}  // namespace spar
