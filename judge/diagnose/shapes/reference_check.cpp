#include "diagnose/shapes/reference_check.hpp"

#include <algorithm>
#include <sstream>

namespace spar {
namespace {

constexpr Bytes kExaminedBytes = kibibytes(16);

/// The usual stand-ins for infinity.
bool is_extreme(std::string_view token) {
  if (token.starts_with('-')) token.remove_prefix(1);
  token = token.substr(0, token.find('.'));
  const bool is_round = token.size() >= 10 && std::ranges::all_of(token, is_digit) &&
                        token.find_first_not_of('0', 1) >= token.size() - 1;
  return is_round || is_one_of(to_lower(token), {"2147483647", "2147483648", "9223372036854775807",
                                                 "9223372036854775808", "1061109567",
                                                 "4557430888798830399", "inf", "nan", "none"});
}

Strings extremes_in(const Fd& file) {
  Strings extremes;
  std::istringstream text(read_start(file, kExaminedBytes));
  for (std::string token; text >> token;) {
    if (is_extreme(token)) extremes.push_back(token);
  }
  return extremes;
}

}  // namespace

ReferenceCheck::ReferenceCheck(const SolutionTester& tester, std::string valid_input, Duration time)
    : tester_(tester), valid_input_(std::move(valid_input)) {
  constexpr std::size_t kMostCases = 20;
  const Runner* reference = tester.reference();
  if (reference == nullptr || !tester.problem.is_batch()) return;
  if (!reference->source().language->sanitizer_flags.empty())
    sanitized_.emplace(reference->source(), tester.context, time);
  const auto learn_from = [&](const Fd& answer) {
    has_blank_answer_ |= trim(read_start(answer, kExaminedBytes)).empty();
    for (const std::string& token : extremes_in(answer)) usual_extremes_.insert(token);
  };
  const Workspace& workspace = tester.context.cache.workspace();
  const std::vector<Case>& samples = tester.problem.cases.samples;
  for (const Case& files : std::span(samples).first(std::min(samples.size(), kMostCases))) {
    if (!files.answer.empty()) learn_from(OpenCase(files, workspace).answer);
  }
  if (!samples.empty() && !samples.front().answer.empty()) return;
  const Reply reply = reference->run_cold({.input = valid_input_, .patience = time / 8}, {});
  if (reply.run.succeeded()) learn_from(workspace.new_file(reply.output));
}

bool ReferenceCheck::has_unset_answer(const Failure& failure) const {
  if (tester_.reference() == nullptr || !tester_.problem.is_batch()) return false;
  if (trim(read_start(failure.files.answer, kExaminedBytes)).empty()) return !has_blank_answer_;
  const Strings given = extremes_in(failure.files.input);
  return given.empty() && std::ranges::any_of(extremes_in(failure.files.answer), [&](auto& token) {
           return !usual_extremes_.contains(token);
         });
}

bool ReferenceCheck::finds_new_fault_on(const std::string& input) const {
  return finds_fault_on(input) && !finds_fault_on(valid_input_);
}

bool ReferenceCheck::finds_fault_on(const std::string& input) const {
  if (!sanitized_ || sanitized_->obstacle()) return false;
  const Fd file = tester_.context.cache.workspace().new_file(input);
  return !sanitized_->faults_on(file, tester_.reference()->limits(), std::chrono::milliseconds(500))
              .empty();
}

}  // namespace spar
