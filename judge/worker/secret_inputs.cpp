#include "worker/secret_inputs.hpp"

#include <algorithm>

#include "grading/case_runner.hpp"
#include "support/fs/files.hpp"

namespace spar::online {
namespace {

constexpr Bytes kLargestShownInput = kibibytes(64);
/// A line such as "1 2" is in nearly any input.
constexpr std::size_t kLeastTellingLine = 4;
/// Of each case. Nobody could collect the answers to more, one failure at a time.
constexpr Bytes kComparedStart = kibibytes(128);

std::vector<std::size_t> telling_parts_of(const std::string& input) {
  const auto hash_of = [](const Strings& words) {
    return std::hash<std::string>()(join(words, " "));
  };
  std::vector<std::size_t> parts{hash_of(words_in(input))};
  for (const std::string_view line : split(input, '\n')) {
    const Strings words = words_in(line);
    if (join(words, "").size() >= kLeastTellingLine) parts.push_back(hash_of(words));
  }
  return parts;
}

}  // namespace

SecretInputs::SecretInputs(const Problem& problem, const std::vector<Case>& cases,
                           const Workspace& workspace) {
  const auto parts_of = [&](const Case& files) {
    return telling_parts_of(read_start(OpenCase(files, workspace).input, kComparedStart));
  };
  for (const Case& files : cases) {
    for (const std::size_t part : parts_of(files)) parts_.insert(part);
  }
  for (const Case& files : problem.cases.samples) {
    for (const std::size_t part : parts_of(files)) parts_.erase(part);
  }
}

bool SecretInputs::holds(const std::string& input) const {
  return input.size() > kLargestShownInput.count ||
         std::ranges::any_of(telling_parts_of(input),
                             [&](std::size_t part) { return parts_.contains(part); });
}

}  // namespace spar::online
