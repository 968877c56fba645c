#include "diagnose/shrink/shrink_input.hpp"

#include <fmt/format.h>

#include <map>

#include "support/unicode.hpp"

namespace spar {
namespace {

/// Whether its letters first appear in the order of the alphabet. Any other text is such a one with
/// its letters renamed.
bool is_in_plain_order(std::string_view text) {
  char next = 'a';
  for (const char c : text) {
    if (c > next && c <= 'z') return false;
    if (c == next) ++next;
  }
  return true;
}

}  // namespace

void ShrinkInput::run() {
  const auto probe = [&](const std::string& input) { return smallest.offer(input); };
  if (spec && !spec->text && !result.is_shrunk &&
      (tester.problem.inputs.generator_takes_seed || !tester.has_validator())) {
    shrink_draws();
  }
  if (tester.has_validator()) {
    result.is_shrunk = true;
    shrink_text(smallest.best(), probe);
    if (try_every_shorter()) shrink_text(smallest.best(), probe);
  } else if (!spec || spec->text) {
    result.notes.emplace_back(
        "The input was not shrunk: there is no validator to say which smaller ones are valid.");
  }
}

void ShrinkInput::shrink_draws() {
  const Generator& generator = *tester.generator();
  const auto fails = std::bind_front(&SmallestFailure::fails, &smallest);
  const Capture capture = generator.shrink(*spec, std::string(smallest.best()), fails, cancel);
  result.is_shrunk = capture != Capture::kNone;
  if (result.is_shrunk && tester.problem.inputs.generator_takes_seed) shrink_other_seeds();
  if (capture == Capture::kAll || tester.has_validator()) return;
  result.notes.push_back(fmt::format(
      "{}: spar can replay only what a generator draws from Python's `random`, and {} uses "
      "something else. With a validator, the text itself is shrunk.",
      result.is_shrunk ? "Some values were not shrunk"
                       : "This is the smallest failure seen. It was not shrunk",
      printable_line(generator.name())));
}

/// Lower draws need not mean a smaller input, as with choice([100, 10]). Another seed's failure
/// may be a better start.
void ShrinkInput::shrink_other_seeds() {
  constexpr std::size_t kShortEnough = 16;
  constexpr std::uint64_t kSeeds = 200;
  constexpr int kMostStarts = 3;
  if (smallest.best().size() <= kShortEnough) return;
  const Generator& generator = *tester.generator();
  std::multimap<std::size_t, CaseSpec> by_size;
  try {
    for (std::uint64_t step = 1; step <= kSeeds; ++step) {
      const CaseSpec other{.seed = spec->seed + step};
      by_size.emplace(generator.generate(other, cancel).size(), other);
    }
  } catch (const JudgeError&) {
    // The seeds before the one on which the generator fails will do.
  }
  const auto fails = std::bind_front(&SmallestFailure::fails, &smallest);
  int starts = 0;
  for (const auto& [size, other] : by_size) {
    if (starts == kMostStarts || smallest.best().size() <= kShortEnough) return;
    const std::string text = generator.generate(other, cancel);
    if (!fails(text)) continue;
    generator.shrink(other, text, fails, cancel);
    ++starts;
  }
}

/// Shrinking can end at an input that no small change improves, though a shorter one exists.
bool ShrinkInput::try_every_shorter() {
  // The first are always tried, and the rest if one of them could be much shorter than the best.
  constexpr std::size_t kAlways = 100;
  constexpr std::size_t kMost = 700;
  constexpr std::size_t kShort = 40;
  if (!tester.problem.inputs.exhaustive || tester.problem.inputs.generator_takes_seed) return false;
  const std::size_t size = smallest.best().size();
  Generator::Walk walk(*tester.generator(), *tester.problem.inputs.exhaustive);
  for (std::size_t tried = 0; tried < (size <= kShort ? kMost : kAlways);) {
    const std::optional<std::string> input = walk.next(cancel);
    if (!input || input->size() + (tried < kAlways ? 0 : 2) >= size) break;
    if (!is_in_plain_order(*input)) continue;
    if (smallest.fails(*input)) return true;
    ++tried;
  }
  return false;
}

}  // namespace spar
