#include "diagnose/shrink/shrink_input.hpp"

#include <fmt/format.h>

#include "diagnose/shapes/reference_check.hpp"
#include "shape/generate/complete.hpp"
#include "shape/loosen.hpp"
#include "support/deadline.hpp"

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

std::optional<std::string> ShrinkInput::run() {
  const bool may_shrink_draws =
      spec && !spec->text && !result.is_shrunk &&
      (tester.problem.inputs.generator_takes_seed || !tester.has_validator());
  std::optional<std::string> drawn = may_shrink_draws ? shrink_draws() : std::nullopt;
  if (tester.has_validator()) {
    shrink_with_validator();
  } else if (!shaped.rules) {
    result.notes.push_back(fmt::format(
        "{}, because no shape fits: {}. A shape of your own (--shape) or a validator would help.",
        drawn ? "The input was shrunk only as far as the generator goes"
              : "The input was not shrunk",
        shaped.known.obstacle));
  } else if (shaped.known.is_inferred()) {
    shrink_with_inferred_shape();
  } else {
    shape::Shrinker shrinker = shrinker_for(*shaped.rules);
    reduce_and_search(shrinker);
  }
  // What the generator can print is sure to be valid, so only a shorter input takes its place.
  if (drawn && !tester.has_validator() &&
      shape::weight_of(*drawn).first == shape::weight_of(smallest.best()).first &&
      drawn->size() <= smallest.best().size() * 5 / 4) {
    smallest.go_back_to(*drawn);
  }
  return drawn;
}

std::optional<std::string> ShrinkInput::shrink_draws() {
  // The shape does better on what is left, so it must get its turn.
  const Deadline deadline(shaped.rules ? budget / 5 : budget);
  const auto fails = std::bind_front(&SmallestFailure::fails, &smallest);
  try {
    if (tester.generator()->shrink(*spec, std::string(smallest.best()), fails, deadline.token()) ==
        Capture::kNone) {
      return std::nullopt;
    }
  } catch (const OutOfTime&) {
    throw_if_cancelled(cancel);
  }
  result.is_shrunk = true;
  return smallest.best();
}

shape::Shrinker ShrinkInput::shrinker_for(const shape::Shape& rules) {
  result.is_shrunk = true;
  shape::Reading reading = read_input(rules, smallest.best());
  const bool fits = !reading.misfit && shape::Completion{rules}.run(reading.input);
  if (!fits) reading.input = shaped.input;
  return {rules, std::move(reading.input), std::bind_front(&SmallestFailure::fails, &smallest),
          [this] { throw_if_cancelled(cancel); }};
}

void ShrinkInput::reduce_and_search(shape::Shrinker& shrinker) {
  constexpr std::size_t kLargeInput = 500;
  constexpr std::size_t kRunsAtOnce = 25;
  constexpr int kMostRounds = 32;
  const auto search = [&](int rounds) {
    const Stopwatch clock;
    for (; rounds > 0 && clock.elapsed() < budget / 5; --rounds) {
      if (shrinker.search(kRunsAtOnce)) return true;
    }
    return false;
  };
  // Most faults show on some small input too, which is quicker to find than to cut down to.
  if (shrinker.value_count() > kLargeInput) search(kMostRounds / 8);
  shrinker.reduce();
  while (!tester.problem.inputs.exhaustive && search(kMostRounds)) shrinker.reduce();
}

void ShrinkInput::shrink_with_validator() {
  const std::string start = smallest.best();
  const auto reduce = [&] {
    if (shaped.rules) shrinker_for(without_rules(*shaped.rules)).reduce();
    const auto is_whole_line = [](const shape::Field& field) {
      return field.type == shape::Field::Type::kKeyword;
    };
    if (!shaped.rules || smallest.best() == start ||
        std::ranges::any_of(shaped.rules->fields, is_whole_line))
      shrinker_for(shape::any_lines_like(smallest.best())).reduce();
  };
  if (shaped.rules) {
    shape::Shrinker shrinker = shrinker_for(loosened(*shaped.rules, 0.05));
    reduce_and_search(shrinker);
  }
  reduce();
  if (try_every_shorter()) reduce();
}

void ShrinkInput::shrink_with_inferred_shape() {
  const ReferenceCheck check(tester, shaped.known.smallest_example, budget);
  const std::string start = smallest.best();
  for (const bool is_wary : {false, true}) {
    smallest.require([&, is_wary](const Failure& failure, const std::string& input) {
      return !check.has_unset_answer(failure) && !(is_wary && check.finds_fault_on(input));
    });
    bool is_out_of_time = false;
    try {
      shape::Shrinker shrinker = shrinker_for(with_two_items(*shaped.rules));
      reduce_and_search(shrinker);
      const std::string with_two = smallest.best();
      shrinker.use_rules_of(*shaped.rules);
      shrinker.reduce();
      // A single item may be forbidden, and a few tokens less are not worth that risk.
      if (2 * shape::weight_of(with_two).first <= 3 * shape::weight_of(smallest.best()).first)
        smallest.go_back_to(with_two);
    } catch (const OutOfTime&) {
      is_out_of_time = true;
    }
    smallest.require({});
    const bool is_doubtful =
        !is_wary && !Interruptible::was_interrupted() && smallest.best() != start &&
        check.finds_new_fault_on(smallest.best()) && !check.finds_fault_on(start);
    if (is_doubtful) smallest.go_back_to(start);
    if (is_out_of_time) throw OutOfTime();
    if (!is_doubtful) return;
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
