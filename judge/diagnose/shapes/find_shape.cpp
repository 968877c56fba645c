#include "diagnose/shapes/find_shape.hpp"

#include <fmt/format.h>

#include "grading/cases/case_sets.hpp"
#include "support/deadline.hpp"
#include "support/parallel.hpp"

namespace spar {
namespace {

constexpr std::size_t kGeneratedInputs = 200;
/// A slow generator, or one of large inputs, gives fewer.
constexpr std::size_t kFewestInputs = 4;
constexpr Duration kTimeToGenerate = std::chrono::seconds(2);
constexpr Bytes kMostGenerated = mebibytes(4);

std::vector<shape::Example> inputs_of(const Generator& generator, const JudgeContext& context) {
  context.progress.working("learning the shape of the input from " + generator.name());
  std::vector<shape::Example> examples(kGeneratedInputs);
  std::atomic<std::uint64_t> total = 0;
  const Stopwatch clock;
  for_each_index(examples.size(), context.jobs, [&](std::size_t index) {
    const bool has_enough = clock.elapsed() > kTimeToGenerate || total > kMostGenerated.count;
    if (index >= kFewestInputs && (has_enough || Interruptible::was_interrupted())) return;
    try {
      examples[index] = {
          fmt::format("the input of {} for the seed {}", generator.name(), index + 1),
          generator.generate({.seed = index + 1})};
      total += examples[index].text.size();
    } catch (const JudgeError&) {
      if (index == 0) throw;  // The others will do.
    }
  });
  std::erase_if(examples, [](const shape::Example& one) {
    return trim(one.text).empty() || one.text.size() > kLargestShapedInput.count;
  });
  return examples;
}

}  // namespace

InputShape infer_with_generator(const Generator* generator, const JudgeContext& context,
                                std::vector<shape::Example> examples,
                                const std::optional<shape::Example>& failing) {
  const bool has_generator = generator != nullptr && generator->is_contestants();
  std::vector<shape::Example> generated;
  if (has_generator) generated = inputs_of(*generator, context);
  std::vector<shape::Example>& own = has_generator ? generated : examples;
  if (failing && std::ranges::count(own, failing->text, &shape::Example::text) == 0)
    own.push_back(*failing);
  return infer_shape(examples, generated, has_generator ? generator->name() : "");
}

InputShape find_shape(const Problem& problem, const JudgeContext& context,
                      const Generator* generator) {
  if (!problem.inputs.shape.empty()) return {read_shape_file(problem.inputs.shape)};
  const CaseSet made = problem.cases.specs.empty() && problem.cases.planned.empty()
                           ? CaseSet()
                           : all_cases(problem, context);
  return infer_with_generator(generator, context,
                              examples_of(problem, context.cache.workspace(), made.cases));
}

}  // namespace spar
