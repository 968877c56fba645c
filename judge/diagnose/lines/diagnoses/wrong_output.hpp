#pragma once

#include "diagnose/lines/examination.hpp"
#include "toolchain/sources/code.hpp"

namespace spar {

/// Tells in what way a failure's output differs from its answer.
class WrongOutput {
 public:
  /// A piece of a quoted text in the source.
  struct QuotedText {
    std::size_t token;
    std::string text;
  };

  WrongOutput(const Examination& examination, const Code& code);

  /// Whether the checker accepts it, so that the fault lies elsewhere.
  bool is_right() const { return accepts(output_); }

  /// Those that are in the output, and in no answer that is known.
  const std::vector<QuotedText>& stray_texts() const { return stray_texts_; }
  bool is_right_without_stray_texts() const { return is_right_without_stray_texts_; }

  /// Whether it has all the answer's tokens in their order, and more.
  bool has_answer_within() const;

  /// Whether the first integer that differs does so by a multiple of 2³².
  bool has_wrapped() const;

  // Each of these holds only if nothing else differs.

  bool lacks_spaces() const;
  /// The first word whose letters are in the wrong case.
  std::optional<std::string> word_in_other_case() const;
  /// The largest difference between two decimals, where one is the other rounded.
  std::optional<double> rounding_error() const;

 private:
  struct Difference {
    std::string expected;
    std::string printed;
  };

  bool accepts(const std::string& output) const;
  void find_stray_texts(const Code& code);

  const Examination& examination_;
  const Failure& failure_;
  std::string answer_;
  std::string output_;
  /// Empty unless the answer of a wrong output has as many tokens.
  std::vector<Difference> differences_;
  std::vector<QuotedText> stray_texts_;
  bool is_right_without_stray_texts_ = false;
};

}  // namespace spar
