#include "worker/secret_inputs.hpp"

#include "grading/case_runner.hpp"
#include "support/fs/files.hpp"
#include "support/hash.hpp"

namespace spar::online {

SecretInputs::SecretInputs(const Problem& problem, const std::vector<Case>& cases,
                           const Workspace& workspace) {
  const auto digest_of = [&](const Case& files) {
    return digest(words_in(read_all(OpenCase(files, workspace).input)));
  };
  for (const Case& files : cases) {
    // It may be larger only by its spaces.
    if (fs::file_size(files.input) <= 2 * kLargestCompared.count) digests_.insert(digest_of(files));
  }
  for (const Case& files : problem.cases.samples) digests_.erase(digest_of(files));
}

bool SecretInputs::holds(const std::string& input) const {
  return input.size() <= kLargestCompared.count && digests_.contains(digest(words_in(input)));
}

}  // namespace spar::online
