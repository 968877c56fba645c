#include "study/mutants.hpp"

#include <algorithm>
#include <charconv>
#include <map>

namespace spar {
namespace {

class SlipFinder {
 public:
  explicit SlipFinder(std::string_view source) : code_(source, Syntax::kC) {}

  std::vector<Edit> find() {
    for (std::size_t at = 1; at + 1 < code_.size(); ++at) {
      if (const std::size_t end = code_.end_of_template_arguments(at); end > at) {
        at = end;
        continue;
      }
      change_operator(at);
      change_by_one(at);
      drop_statement(at);
    }
    return std::move(edits_);
  }

 private:
  void replace(std::size_t first, std::size_t last, std::string replacement) {
    edits_.push_back(code_.replacing(first, last, std::move(replacement)));
  }

  void change_operator(std::size_t at) {
    static const std::map<std::string_view, const char*> kSlips{
        {"<", "<="},       {"<=", "<"},       {">", ">="},           {">=", ">"},
        {"==", "!="},      {"!=", "=="},      {"&&", "||"},          {"||", "&&"},
        {"+", "-"},        {"-", "+"},        {"+=", "="},           {"-=", "+="},
        {"!", ""},         {"min", "max"},    {"max", "min"},        {"while", "if"},
        {"true", "false"}, {"false", "true"}, {"break", "continue"}, {"continue", "break"}};
    const auto slip = kSlips.find(code_[at]);
    if (slip != kSlips.end() && code_[at - 1] != "auto") replace(at, at, slip->second);
  }

  void change_by_one(std::size_t at) {
    const std::string_view text = code_[at];
    if (text == ")" && code_.is(at - 2, {"size", "length"})) {
      if (code_[at - 1] == "(") replace(at, at, ") - 1");
      return;
    }
    const std::string digits = replace_all(text, "'", "");
    std::int64_t value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    if (error != std::errc() || !is_digit(text[0]) || value > INT64_MAX / 2 ||
        std::string_view(end).find_first_not_of("uUlL") != std::string_view::npos) {
      return;
    }
    replace(at, at, std::to_string(value + 1) + end);
    if (value > 0) replace(at, at, std::to_string(value - 1) + end);
  }

  void drop_statement(std::size_t at) {
    if (!code_.starts_statement(at) ||
        code_.is(at, {"if", "else", "for", "while", "do", "switch", "case", ";", "{"})) {
      return;
    }
    // A function that ends without its result is not a slip that a compiler lets pass in silence.
    if (code_[at] == "return" ? !code_.is_guarded(at) : code_.starts_declaration(at)) return;
    const std::size_t end = code_.end_of_statement(at);
    if (code_[end] == ";") replace(at, end, ";");
  }

  Code code_;
  std::vector<Edit> edits_;
};

}  // namespace

std::vector<Edit> slips_in(std::string_view source) { return SlipFinder(source).find(); }

}  // namespace spar
