#include "grading/report.hpp"

#include <algorithm>

namespace spar {
namespace {

template <typename Unit>
Unit peak(const std::vector<CaseResult>& cases, Unit CaseResult::*measure) {
  Unit most{};
  for (const CaseResult& result : cases) most = std::max(most, result.*measure);
  return most;
}

}  // namespace

std::string CaseResult::cause() const {
  return verdict == Verdict::kRuntimeError && !errors.empty() ? message + '\n' + errors : message;
}

std::vector<GroupScore> Score::subtasks() const {
  std::vector<GroupScore> inner = groups;
  std::erase_if(inner, [](const GroupScore& group) {
    return is_one_of(group.name, {"", "secret", "sample"}) || group.name.starts_with("sample/");
  });
  return inner;
}

const CaseResult* Report::first_failure() const {
  const auto found = std::find_if_not(cases.begin(), cases.end(),
                                      [](const CaseResult& result) { return result.passed(); });
  return found == cases.end() ? nullptr : &*found;
}

std::size_t Report::unchecked_count() const {
  const auto is_unchecked = [](const CaseResult& result) { return !result.is_checked; };
  return static_cast<std::size_t>(std::count_if(cases.begin(), cases.end(), is_unchecked));
}

std::string Report::cause() const {
  if (const CaseResult* failure = first_failure()) return failure->cause();
  return verdict == Verdict::kCompileError ? compile.message : error;
}

Duration Report::time() const { return peak(cases, &CaseResult::time); }

Bytes Report::memory() const { return peak(cases, &CaseResult::memory); }

}  // namespace spar
