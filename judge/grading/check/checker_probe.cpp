#include "grading/check/checker_probe.hpp"

#include <algorithm>

namespace spar {
namespace {

/// Outputs of the answer's form: with every digit and letter moved on by one, and with all of them
/// the same.
Strings altered_answers(const Fd& answer) {
  std::string moved = read_start(answer, mebibytes(16));
  if (trim(moved).empty()) moved = "1\n";
  std::string same = moved;
  for (char& c : moved) {
    if (is_digit(c) || is_letter(c))
      c = c == '9' ? '1' : to_lower(c) == 'z' ? 'a' : static_cast<char>(c + 1);
  }
  std::ranges::replace_if(same, is_digit, '0');
  std::ranges::replace_if(same, is_letter, 'q');
  return {moved, same};
}

/// Outputs of no form at all. Many a checker crashes on these, which says nothing about it.
const Strings kShapeless{"nonsense -987654321 ?\n", ""};

}  // namespace

bool prints_scores(const JudgeProgram& checker, const OpenCase& files, const Workspace& workspace) {
  const JudgeProgram cms = checker.under(Convention::kCms);
  const std::optional<double> best = cms.check({files}, files.answer).score;
  if (!best || (files.has_answer && *best < 1)) return false;
  const auto is_rejected = [&](const std::string& output) {
    return cms.rejects(cms.check({files}, workspace.new_file(output)));
  };
  return std::ranges::any_of(altered_answers(files.answer), is_rejected) ||
         std::ranges::any_of(kShapeless, is_rejected);
}

bool accepts_nonsense(const JudgeProgram& checker, const OpenCase& files,
                      const Workspace& workspace) {
  const auto is_accepted = [&](const std::string& output) {
    const JudgeOutput reply = checker.check({files}, workspace.new_file(output));
    if (!checker.answers(reply)) return false;
    const CheckResult decision = checker.decide(reply);
    // A score, or a further pass, is another way to tell good from bad.
    return !decision.mismatch && !decision.score && !decision.multiplier && !decision.next_input;
  };
  const auto is_rejected = [&](const std::string& output) {
    return checker.rejects(checker.check({files}, workspace.new_file(output)));
  };
  return std::ranges::all_of(altered_answers(files.answer), is_accepted) &&
         std::ranges::none_of(kShapeless, is_rejected);
}

}  // namespace spar
