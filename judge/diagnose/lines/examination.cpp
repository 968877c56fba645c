#include "diagnose/lines/examination.hpp"

#include <algorithm>
#include <set>

#include "diagnose/lines/diagnoses.hpp"
#include "diagnose/probe/line_counts.hpp"
#include "diagnose/probe/samples.hpp"
#include "support/deadline.hpp"
#include "support/parallel.hpp"
#include "support/unicode.hpp"
#include "toolchain/compile/opening.hpp"

namespace spar {
namespace {

/// What a run takes that does next to nothing. An interpreter or a virtual machine has to start.
Duration least_patience(const Language& language) {
  return std::chrono::milliseconds(language.time_factor > 1 ? 400 : 100);
}

std::vector<const Case*> smallest_of(std::span<const Case> cases) {
  constexpr std::size_t kMostCases = 80;
  constexpr Bytes kLargestCase = kibibytes(64);
  std::multimap<std::uintmax_t, const Case*> by_size;
  for (const Case& files : cases) {
    const std::uintmax_t size = fs::file_size(files.input);
    if (size <= kLargestCase.count) by_size.emplace(size, &files);
  }
  std::vector<const Case*> smallest;
  for (const auto& [size, files] : by_size) smallest.push_back(files);
  smallest.resize(std::min(smallest.size(), kMostCases));
  return smallest;
}

}  // namespace

Rebuilds::Rebuilds(const SolutionTester& tester, Verdict verdict, Duration budget) {
  const Source& source = tester.solution_source();
  if (!source.language->sanitizer_flags.empty() && tester.problem.is_batch())
    sanitized.emplace(source, tester.context, budget);
  if (verdict == Verdict::kMemoryLimit || !has_probes(source)) return;
  if (verdict == Verdict::kTimeLimit || verdict == Verdict::kOutputLimit) {
    sampled
        .emplace(with_sampler(source), with_sampler(following_lines(source)), tester.context,
                 2 * budget)
        .start();
    const bool is_slow_to_compile =
        source.mentions_any({"bits/stdc++.h"}) && !has_usual_opening(source);
    if (source.language->syntax != Syntax::kC || is_slow_to_compile) return;
  }
  Language language = counting_lines(source);
  if (language.syntax == Syntax::kC) language = with_warnings(std::move(language));
  instrumented.emplace(with_line_counts(source), language, tester.context, 2 * budget).start();
}

void Rebuilds::wait() const {
  if (sampled) sampled->build();
  if (instrumented) instrumented->build();
}

Examination::Examination(const SolutionTester& given_tester, const Failure& given_failure,
                         Duration given_budget, std::stop_token given_cancel)
    : tester(given_tester),
      source(tester.solution_source()),
      failure(given_failure),
      budget(given_budget),
      cancel(std::move(given_cancel)) {}

const std::vector<OtherCase>& Examination::other_cases() const {
  const std::lock_guard lock(cases_mutex_);
  if (!other_cases_) other_cases_ = try_other_cases();
  return *other_cases_;
}

std::vector<OtherCase> Examination::try_other_cases() const {
  const std::vector<const Case*> stored = smallest_of(stored_cases);
  const Duration cpu = least_patience(*source.language);
  const Stopwatch clock;
  std::vector<std::optional<OtherCase>> results(stored.size() + other_inputs.size());
  for_each_index(results.size(), tester.context.jobs, [&](std::size_t index) {
    if (clock.elapsed() > budget / 6) return;
    try {
      const std::string* input =
          index < stored.size() ? nullptr : &other_inputs[index - stored.size()];
      if (input != nullptr && tester.objection_to(*input, RunMode::kWarm, cancel)) return;
      OpenCase files = input == nullptr ? OpenCase(*stored[index], tester.context.cache.workspace())
                                        : tester.answered(*input, {cpu, RunMode::kWarm, cancel});
      const CaseResult result = tester.run_case(files, cpu, cancel).result;
      if (result.is_checked && result.verdict != Verdict::kTimeLimit)
        results[index] = {std::move(files), result.passed(), result.time};
    } catch (const JudgeError&) {
      // The reference or the checker cannot take it.
    }
  });
  std::vector<OtherCase> cases;
  std::set<std::string> inputs{read_start(failure.files.input, mebibytes(1))};
  for (std::optional<OtherCase>& result : results) {
    if (result && inputs.insert(read_all(result->files.input)).second)
      cases.push_back(std::move(*result));
  }
  return cases;
}

CaseRun Examination::run(const Program& program, const OpenCase& files, Duration cpu,
                         const Command& request) const {
  throw_if_cancelled(cancel);
  const Limits& usual = tester.limits;
  CaseRun made = CaseRunner{.program = program,
                            .checker = tester.checker(),
                            .limits = {cpu, 2 * cpu, usual.memory, usual.output},
                            .workspace = tester.context.cache.workspace(),
                            .request = request}
                     .run(files, cancel);
  throw_if_cancelled(cancel);
  return made;
}

Duration Examination::patience() const {
  return least_patience(*source.language) + 4 * failure.run.result.time;
}

void Examination::note(const std::string& sentence) const {
  const std::lock_guard lock(notes_mutex_);
  if (!is_one_of(printable(sentence), notes_)) notes_.push_back(printable(sentence));
}

Strings Examination::notes() const {
  const std::lock_guard lock(notes_mutex_);
  return notes_;
}

}  // namespace spar
