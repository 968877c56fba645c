#include "study/trace.hpp"

#include <fmt/format.h>

#include "kmp.hpp"
#include "support/error.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

using Action = Step::Action;

/// A letter that knows its place, so that a comparison tells where the matcher is.
struct PlacedLetter {
  std::string_view letter;
  std::size_t place;
};

Strings letters_in(std::string_view text, const char* noun) {
  if (!is_utf8(text)) throw InputError(fmt::format("the {} is not valid UTF-8", noun));
  const std::vector<std::string_view> letters = characters_of(text);
  if (letters.size() > Trace::kLongest) {
    throw InputError(fmt::format("the {} has {} characters, and trace takes at most {}", noun,
                                 letters.size(), Trace::kLongest));
  }
  return {letters.begin(), letters.end()};
}

std::vector<PlacedLetter> with_places(const Strings& letters) {
  std::vector<PlacedLetter> placed;
  for (const std::string& letter : letters) placed.push_back({letter, placed.size()});
  return placed;
}

/// Where the matcher went after a comparison is shown by its next one.
void link_steps(std::vector<Step>& steps) {
  for (std::size_t at = 0; at + 1 < steps.size(); ++at) {
    steps[at].next_j = steps[at + 1].j;
    if (steps[at + 1].i == steps[at].i) steps[at].action = Action::kFallBack;
  }
}

/// The first `length` letters in quotes, with the middle of a long run left out.
std::string prefix_in_quotes(const Strings& pattern, std::size_t length) {
  constexpr std::size_t kAtEachEnd = 8;
  std::string text;
  for (std::size_t at = 0; at < length; ++at) {
    if (at == kAtEachEnd && length > 2 * kAtEachEnd + 1) {
      text += "…";
      at = length - kAtEachEnd;
    }
    text += pattern[at];
  }
  return fmt::format("\"{}\"", printable_line(text));
}

/// Why a match of `length` letters falls back to `border`.
std::string fallback_reason(const Strings& pattern, std::size_t length, std::size_t border) {
  const std::string matched = prefix_in_quotes(pattern, length);
  const std::string move = fmt::format("j falls back to lps[{}] = {}", length - 1, border);
  if (border == 0) return fmt::format("No end of {} is also its start, so {}.", matched, move);
  return fmt::format("{} ends as it starts, with {}, so {}.", matched,
                     prefix_in_quotes(pattern, border), move);
}

std::string table_reason(const Step& step, const Strings& pattern) {
  if (step.action == Action::kFallBack) return fallback_reason(pattern, step.j, step.next_j);
  if (step.action == Action::kSkip) return fmt::format("No border ends here: lps[{}] = 0.", step.i);
  return fmt::format("The border grows to {}: lps[{}] = {}.", prefix_in_quotes(pattern, step.j + 1),
                     step.i, step.j + 1);
}

std::string search_reason(const Step& step, const Strings& pattern) {
  switch (step.action) {
    case Action::kFound:
      return fmt::format("The pattern occurs at {}. {}", step.i - step.j,
                         fallback_reason(pattern, pattern.size(), step.next_j));
    case Action::kFallBack:
      return fmt::format("{} The pattern slides by {}, and i stays.",
                         fallback_reason(pattern, step.j, step.next_j), step.j - step.next_j);
    case Action::kSkip:
      return "Nothing is matched, so i moves on.";
    case Action::kAdvance:
      break;
  }
  return fmt::format("{} is matched so far.", prefix_in_quotes(pattern, step.j + 1));
}

std::size_t naive_comparisons(const Strings& text, const Strings& pattern) {
  std::size_t count = 0;
  for (std::size_t start = 0; start + pattern.size() <= text.size(); ++start) {
    for (std::size_t j = 0; j < pattern.size(); ++j) {
      ++count;
      if (text[start + j] != pattern[j]) break;
    }
  }
  return count;
}

}  // namespace

Trace trace_search(std::string_view text, std::string_view pattern) {
  if (pattern.empty()) {
    throw InputError("the pattern is empty. It occurs everywhere, so there is nothing to trace.");
  }
  Trace trace{letters_in(text, "text"), letters_in(pattern, "pattern")};
  trace.lps = kmp::prefix_function(trace.pattern);
  trace.next = kmp::next_table(trace.pattern);
  trace.naive_comparisons = naive_comparisons(trace.text, trace.pattern);

  std::vector<Step> steps;
  const auto watched_equal = [&](const PlacedLetter& read, const PlacedLetter& wanted) {
    const bool is_equal = read.letter == wanted.letter;
    steps.push_back({read.place, wanted.place, is_equal ? Action::kAdvance : Action::kSkip,
                     is_equal ? wanted.place + 1 : 0});
    return is_equal;
  };
  kmp::Matcher matcher(with_places(trace.pattern), watched_equal);
  trace.table_steps = std::exchange(steps, {});
  for (const PlacedLetter& letter : with_places(trace.text)) {
    if (!matcher.feed(letter)) continue;
    trace.matches.push_back(matcher.match_position());
    steps.back().action = Action::kFound;
    steps.back().next_j = trace.lps.back();
  }
  trace.search_steps = std::move(steps);

  link_steps(trace.table_steps);
  link_steps(trace.search_steps);
  for (Step& step : trace.table_steps) step.reason = table_reason(step, trace.pattern);
  for (Step& step : trace.search_steps) step.reason = search_reason(step, trace.pattern);
  return trace;
}

}  // namespace spar
