#include "diagnose/shapes/shaped_failure.hpp"

#include <fmt/format.h>

#include "diagnose/shapes/find_shape.hpp"
#include "shape/generate/complete.hpp"
#include "shape/loosen.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

/// Nothing, with a note, if the problem's file cannot be used.
std::optional<InputShape> stored_shape_for(const std::string& text, const fs::path& file,
                                           Strings& notes) {
  std::string fault;
  try {
    InputShape known{read_shape_file(file)};
    const std::optional<shape::Misfit> misfit = read_input(*known.shape, text).misfit;
    if (!misfit) return known;
    fault = fmt::format("The failing input does not fit {}. At its line {}, {}",
                        printable_line(file.filename().string()), misfit->line, misfit->reason);
  } catch (const InputError& error) {
    fault = printable(error.what());
  }
  notes.push_back(fault + (fault.ends_with('.') || fault.ends_with('?') ? "" : ".") +
                  " That shape was not used.");
  return std::nullopt;
}

InputShape shape_for(const std::string& text, const SolutionTester& tester,
                     const FailureOrigin& origin, Strings& notes) {
  if (origin.shape != nullptr) return *origin.shape;
  const Problem& problem = tester.problem;
  if (!problem.inputs.shape.empty()) {
    if (auto known = stored_shape_for(text, problem.inputs.shape, notes)) return std::move(*known);
  }
  // With a validator the shape only supplies the moves, and a few inputs show those.
  const Bytes most = tester.has_validator() ? kibibytes(64) : mebibytes(6);
  const std::string& name = origin.failure.run.result.name;
  return infer_with_generator(
      tester.generator(), tester.context,
      examples_of(problem, tester.context.cache.workspace(), origin.cases, most),
      {{name.empty() ? "the failing input" : "case " + name, text}});
}

}  // namespace

ShapedFailure ShapedFailure::of(const SolutionTester& tester, const FailureOrigin& origin,
                                Strings& notes) {
  const std::string text = read_all(origin.failure.files.input);
  ShapedFailure shaped{shape_for(text, tester, origin, notes)};
  if (!shaped.known.shape) return shaped;
  const shape::Shape& rules = origin.rules != nullptr ? *origin.rules : *shaped.known.shape;
  shape::Reading reading = read_input(rules, text);
  // A given shape may have narrower ranges than the cases.
  if (reading.misfit || !shape::Completion{rules}.run(reading.input)) {
    const shape::Misfit misfit =
        first_misfit(rules, text).value_or(shape::Misfit{1, "it is too long"});
    shaped.known.obstacle =
        fmt::format("the failing input does not fit at line {}: {}", misfit.line, misfit.reason);
    return shaped;
  }
  shaped.rules = rules;
  shaped.input = std::move(reading.input);
  return shaped;
}

void ShapedFailure::vouch_for(const std::string& text, const SolutionTester& tester,
                              Explanation& result) const {
  result.validity = tester.has_validator() ? Validity::kValidator
                    : known.is_inferred()  ? Validity::kInferred
                                           : Validity::kShape;
  if (result.validity != Validity::kInferred) return;
  result.evidence = known.evidence;
  result.assumptions = assumptions_of(*known.shape, read_input(*known.shape, text).input);
}

}  // namespace spar
