#include "grading/check/checker.hpp"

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

/// It has no form at all. Many a checker crashes on it, which says nothing about that checker.
constexpr const char* kNonsense = "nonsense -987654321 ?\n";

}  // namespace

std::optional<double> score_of_answer(const JudgeProgram& cms, const OpenCase& files,
                                      const Workspace& workspace) {
  const std::optional<double> score = cms.check({files}, files.answer).credit.share;
  const auto is_rejected = [&](const std::string& output) {
    return cms.check({files}, workspace.new_file(output)).rejects();
  };
  const bool can_fail = score && (std::ranges::any_of(altered_answers(files.answer), is_rejected) ||
                                  is_rejected(kNonsense));
  return can_fail ? score : std::nullopt;
}

bool accepts_nonsense(const JudgeProgram& checker, const OpenCase& files,
                      const Workspace& workspace) {
  const auto is_accepted = [&](const std::string& output) {
    const JudgeOutput reply = checker.check({files}, workspace.new_file(output));
    if (!reply.answers()) return false;
    const CheckResult decision = checker.decide(reply);
    // A score, or a further pass, is another way to tell good from bad.
    return !decision.mismatch && !decision.credit.is_given() && !decision.next_input;
  };
  if (!std::ranges::all_of(altered_answers(files.answer), is_accepted)) return false;
  const JudgeOutput reply = checker.check({files}, workspace.new_file(kNonsense));
  // A failed assertion is a rejection that its author meant.
  return !reply.rejects() && !contains(reply.run.errors, "Assertion");
}

}  // namespace spar
