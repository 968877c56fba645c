#include "worker/known_fault.hpp"

#include <algorithm>

#include "grading/prepare/prepare.hpp"
#include "grading/verify/labels.hpp"
#include "support/regex.hpp"
#include "support/stopwatch.hpp"
#include "support/unicode.hpp"

namespace spar::online {
namespace {

/// Their builds stay in the cache, so a later call gets further.
constexpr std::chrono::seconds kTimeToTry{5};

std::string description_in(const std::string& source) {
  static const Regex kComment(
      R"x(^\s*(//+|/\*+|#\s|""")\s*(Wrong( answer)?:\s*)?(?<text>.{1,200}?)\s*(\*/|""")?\s*$)x");
  const auto found = kComment.search(source.substr(0, source.find('\n')));
  return found ? printable_line(found->at("text")) : "";
}

bool prints_the_same(const Source& source, const Evidence& failure, const Problem& problem,
                     const JudgeContext& context) {
  const Build build = context.build(source);
  if (!build.program) return false;
  const Workspace& workspace = context.cache.workspace();
  const Fd input = workspace.new_file(failure.input.text);
  const Fd output = workspace.new_file();
  const Limits limits = problem.budget.limits_for(*source.language);
  return build.program->run({.input = &input, .output = &output}, limits).succeeded() &&
         trim(read_start(output, kUsualEvidence)) == trim(failure.output.text);
}

}  // namespace

std::optional<KnownFault> known_fault_like(const CaseResult& failure, const Problem& problem,
                                           const JudgeContext& context) {
  const std::optional<Evidence>& evidence = failure.evidence;
  if (failure.verdict != Verdict::kWrongAnswer || !problem.is_batch() || !evidence ||
      evidence->input.is_cut()) {
    return std::nullopt;
  }
  const Stopwatch spent;
  std::optional<KnownFault> found;
  for (const LabelledSolution& solution : problem.solutions.labelled) {
    if (!solution.is_partial &&
        std::ranges::count(expected_of(solution), Verdict::kWrongAnswer) == 0)
      continue;
    if (spent.elapsed() > kTimeToTry) return std::nullopt;
    const std::optional<Source> source = usable_source(solution, problem, context);
    if (!source || !prints_the_same(*source, *evidence, problem, context)) continue;
    if (found) return std::nullopt;
    found = {printable_line(solution.file.filename().string()), description_in(source->text)};
  }
  return found;
}

}  // namespace spar::online
