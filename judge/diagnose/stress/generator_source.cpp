#include "diagnose/stress/generator_source.hpp"

#include <algorithm>

#include "support/deadline.hpp"
#include "support/fs/files.hpp"
#include "support/regex.hpp"

namespace spar {
namespace {

/// Numbers that do not suit each other, such as more edges than fit, can make a generator search
/// for ever.
constexpr Duration kGeneratorPatience = std::chrono::seconds(1);

}  // namespace

GeneratorSource::GeneratorSource(const SolutionTester& tester, std::uint64_t seed, Bytes largest)
    : generators_(tester.problem, tester.context),
      has_validator_(tester.has_validator()),
      largest_(largest),
      random_(seed) {
  const Problem& problem = tester.problem;
  for (const auto* cases : {&problem.cases.samples, &problem.cases.secrets}) {
    for (const Case& files : *cases) {
      const auto call = problem.inputs.calls.find(files.name);
      if (call == problem.inputs.calls.end()) continue;
      const Bytes size = size_of(open_input(files.input));
      if (size <= largest || has_validator_) calls_.emplace_back(size, call->second);
    }
  }
  std::ranges::stable_sort(calls_, {}, [](const auto& one) { return one.first.count; });
}

CaseSpec GeneratorSource::next() {
  // Small inputs are quick, so they come more often.
  const std::size_t index = std::min(random_() % calls_.size(), random_() % calls_.size());
  GeneratorCall call = calls_[index].second;
  call.arguments =
      varied(call, has_validator_ && (calls_[index].first > largest_ || random_() % 4 != 0));
  return {.name = command_line_of(call), .size = index, .options = call.arguments};
}

Strings GeneratorSource::varied(const GeneratorCall& call, bool shrinks) {
  static const Regex kNumber(R"(^(?<key>(.*=)?)(?<value>\d{1,18})$)");
  const std::string seed = std::to_string(random_() >> 33);
  const std::uint64_t ceiling = 4ULL << (random_() % 6);
  Strings words = call.reseeded.empty() ? call.arguments : call.reseeded;
  std::string* last_number = nullptr;
  for (std::string& word : words) {
    auto number = shrinks ? kNumber.search(word) : std::nullopt;
    if (number && std::stoull((*number)["value"]) > ceiling)
      word = (*number)["key"] + std::to_string(ceiling - random_() % (ceiling / 2));
    if (number && (*number)["key"].empty()) last_number = &word;
    word = replace_all(word, GeneratorCall::kSeed, seed);
  }
  if (!call.reseeded.empty()) return words;
  // testlib takes its seed from all the arguments. Other generators often take it from the last.
  if (last_number != nullptr && random_() % 2 == 0) {
    *last_number = std::to_string(random_() % 1000);
  } else {
    words.push_back(seed);
  }
  return words;
}

std::optional<std::string> GeneratorSource::generate(const CaseSpec& spec) const {
  GeneratorCall call = calls_[spec.size].second;
  call.arguments = spec.options;
  const auto give_up = [&](auto& set, const auto& key) {
    const std::lock_guard lock(mutex_);
    set.insert(key);
  };
  if (const std::lock_guard lock(mutex_);
      broken_.contains(call.program) || slow_.contains(spec.size))
    return std::nullopt;
  try {
    generators_.build(call.program);
  } catch (const std::runtime_error&) {
    give_up(broken_, call.program);  // The stored cases did not need it.
    return std::nullopt;
  }
  const Deadline deadline(kGeneratorPatience);
  try {
    const Fd input = generators_.run(call, deadline.token()).input;
    if (size_of(input) <= largest_) return read_all(input);
  } catch (const JudgeError&) {
    if (deadline.token().stop_requested()) give_up(slow_, spec.size);
  }
  return std::nullopt;
}

}  // namespace spar
