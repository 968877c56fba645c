#include "diagnose/shapes/single_test.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <numeric>
#include <sstream>

namespace spar {
namespace {

constexpr std::size_t kSampledTests = 8;

/// Where the number lies in a line such as "Case #3: 17".
std::optional<std::pair<std::size_t, std::size_t>> case_number_in(std::string_view line) {
  if (!to_lower(line.substr(0, 5)).starts_with("case ")) return std::nullopt;
  const std::size_t start = line.find_first_not_of("# ", 5);
  if (start == std::string_view::npos || !is_digit(line[start])) return std::nullopt;
  return std::pair(start,
                   std::min(line.find_first_not_of("0123456789", start), line.size()) - start);
}

std::string as_case(std::string answer, std::size_t number) {
  const auto place = case_number_in(answer);
  return place ? answer.replace(place->first, place->second, std::to_string(number)) : answer;
}

/// By its "Case" lines, or else into equally many lines. Empty if neither fits.
Strings split_among(const std::string& output, std::size_t tests) {
  const std::vector<std::string_view> lines = split(output, '\n');
  const auto headings =
      std::ranges::count_if(lines, [](auto line) { return case_number_in(line).has_value(); });
  const bool has_headings = static_cast<std::size_t>(headings) == tests && case_number_in(lines[0]);
  if (!has_headings && (lines.empty() || lines.size() % tests != 0)) return {};
  Strings parts;
  for (std::size_t index = 0; index < lines.size(); ++index) {
    if (has_headings ? case_number_in(lines[index]).has_value()
                     : index % (lines.size() / tests) == 0)
      parts.emplace_back();
    parts.back().append(lines[index]) += '\n';
  }
  return parts;
}

Strings tokens_of(const std::string& text) {
  std::istringstream stream(text);
  return {std::istream_iterator<std::string>(stream), {}};
}

using Tests = std::vector<std::size_t>;

Tests tests_between(std::size_t first, std::size_t end) {
  Tests tests(end - first);
  std::iota(tests.begin(), tests.end(), first);
  return tests;
}

std::size_t count_tests(const shape::Shape& rules, const shape::Input& input) {
  return rules.outer_block() == nullptr ? 0 : input.columns.back().tables[0].rows;
}

std::string text_with(const shape::Shape& rules, shape::Input input, const Tests& tests) {
  input.columns.back().tables[0].keep_rows(tests);
  const std::size_t count = rules.root.column_of(*rules.outer_block()->count.field);
  input.columns[count].values[0] = std::ssize(tests);
  return to_text(rules, input);
}

/// The least number from `low` to `high` of which `holds` is true. It is true of `high`.
std::size_t first_that(std::size_t low, std::size_t high,
                       const std::function<bool(std::size_t)>& holds) {
  while (low < high) {
    const std::size_t middle = std::midpoint(low, high);
    holds(middle) ? high = middle : low = middle + 1;
  }
  return high;
}

class TestFinder {
 public:
  TestFinder(const SolutionTester& tester, const Failure& whole, const ShapedFailure& shaped,
             std::size_t count, std::stop_token cancel)
      : tester_(tester),
        shaped_(shaped),
        cancel_(std::move(cancel)),
        answers_(split_among(read_all(whole.files.answer), count)),
        outputs_(whole.run.output ? split_among(read_all(whole.run.output), count) : Strings()) {}

  std::optional<Failure> run() const {
    if (answers_.empty() || has_clashing_answers()) return std::nullopt;
    const std::size_t failing = first_that(0, answers_.size() - 1, [&](std::size_t last) {
      return fails(tests_between(0, last + 1));
    });
    if (!are_separate(failing)) return std::nullopt;
    Tests tests{failing};
    if (!fails(tests) && failing > 0 && shaped_.rules->tests() != nullptr) {
      // The latest test from which on it still fails is the one that leaves something behind.
      const std::size_t back = first_that(1, failing, [&](std::size_t steps) {
        return fails(tests_between(failing - steps, failing + 1));
      });
      tests = {failing - back, failing};
      if (!fails(tests)) tests = tests_between(failing - back, failing + 1);
    }
    Failure failure = run_on(tests);
    if (failure.verdict() != Verdict::kWrongAnswer) return std::nullopt;
    return failure;
  }

 private:
  Failure run_on(const Tests& tests) const {
    std::string answer;
    for (std::size_t index = 0; index < tests.size(); ++index) {
      answer += as_case(answers_[tests[index]], index + 1);
    }
    OpenCase files = tester_.case_of(text_with(*shaped_.rules, shaped_.input, tests), answer);
    CaseRun run = tester_.run_case(files, tester_.limits.cpu, cancel_);
    return {std::move(files), std::move(run)};
  }

  bool fails(const Tests& tests) const { return !run_on(tests).run.result.passed(); }

  /// Whether two equal lines of the input have different answers, which two tests cannot have.
  bool has_clashing_answers() const {
    const std::string text = to_text(*shaped_.rules, shaped_.input);
    const std::vector<std::string_view> lines = split(text, '\n');
    if (lines.size() != answers_.size() + 1) return false;
    std::map<std::string_view, std::string> known;
    for (std::size_t test = 0; test < answers_.size(); ++test) {
      const std::string answer = as_case(answers_[test], 1);
      if (known.try_emplace(lines[test + 1], answer).first->second != answer) return true;
    }
    return false;
  }

  /// The items of a list may have a line of the answer each too. But only a test, when it is alone,
  /// gets its part of the answer, or the same output as before.
  bool are_separate(std::size_t failing) const {
    const std::size_t count = answers_.size();
    std::size_t confirmed = 0;
    for (std::size_t step = 0; step < std::min(count, kSampledTests); ++step) {
      const std::size_t test =
          step == 0 ? failing
                    : count - 1 - (step - 1) * std::max<std::size_t>(count / kSampledTests, 1);
      const Failure alone = run_on({test});
      const bool is_as_before = !outputs_.empty() && tokens_of(read_all(alone.run.output)) ==
                                                         tokens_of(as_case(outputs_[test], 1));
      if (!alone.run.result.passed() && !is_as_before && (step > 0 || !outputs_.empty()))
        return false;
      confirmed += test > 0 && (alone.run.result.passed() || is_as_before) ? 1 : 0;
    }
    return confirmed >= (shaped_.rules->tests() != nullptr ? 1 : 3);
  }

  const SolutionTester& tester_;
  const ShapedFailure& shaped_;
  std::stop_token cancel_;
  /// For each test: what is expected, and what the solution printed.
  Strings answers_;
  Strings outputs_;
};

}  // namespace

std::optional<Failure> single_out_test(const SolutionTester& tester, const Failure& whole,
                                       const ShapedFailure& shaped, const std::stop_token& cancel) {
  const std::size_t count = count_tests(*shaped.rules, shaped.input);
  return count < 2 ? std::nullopt : TestFinder(tester, whole, shaped, count, cancel).run();
}

bool do_tests_pass_alone(const SolutionTester& tester, const Failure& failure,
                         const shape::Shape& rules) {
  if (size_of(failure.files.input) > mebibytes(4)) return false;
  const shape::Reading reading = read_input(rules, read_all(failure.files.input));
  const std::size_t count = reading.misfit ? 0 : count_tests(rules, reading.input);
  if (count < 2 || count > kSampledTests) return false;
  const Strings parts = split_among(read_all(failure.files.answer), count);
  const bool has_reference = tester.reference() != nullptr;
  if (rules.tests() == nullptr && (parts.empty() || !has_reference)) return false;
  // Alone, each must get the reference's answer and its own part of the whole one. Otherwise the
  // problem itself asks for something to be kept.
  return std::ranges::all_of(tests_between(0, count), [&](std::size_t test) {
    const std::string text = text_with(rules, reading.input, {test});
    if (tester.failure_on(text, {tester.limits.cpu, RunMode::kFresh})) return false;
    return parts.empty() ||
           tester.run_case(tester.case_of(text, as_case(parts[test], 1)), tester.limits.cpu, {})
               .result.passed();
  });
}

}  // namespace spar
