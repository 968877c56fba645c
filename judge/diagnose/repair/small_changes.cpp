#include "diagnose/repair/small_changes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <map>
#include <set>

#include "diagnose/source/declared_variables.hpp"
#include "diagnose/source/outline.hpp"

namespace spar {
namespace {

using Swaps = std::map<std::string_view, std::vector<const char*>>;

const Swaps kLikelySwaps{{"<", {"<="}},
                         {"<=", {"<"}},
                         {">", {">="}},
                         {">=", {">"}},
                         {"&&", {"||"}},
                         {"||", {"&&"}},
                         {"and", {"or"}},
                         {"or", {"and"}},
                         {"+", {"-"}},
                         {"-", {"+"}},
                         {"min", {"max"}},
                         {"max", {"min"}},
                         {"true", {"false"}},
                         {"false", {"true"}},
                         {"True", {"False"}},
                         {"False", {"True"}},
                         {"if", {"while"}},
                         {"elif", {"if"}},
                         {"break", {"continue"}},
                         {"continue", {"break"}},
                         {"==", {">=", "<=", "!="}},
                         {"float", {"double"}},
                         {"short", {"int"}}};

const Swaps kOtherSwaps{{"<", {">", ">=", "!=", "=="}},
                        {">", {"<", "<=", "!=", "=="}},
                        {"<=", {">=", "==", ">"}},
                        {">=", {"<=", "==", "<"}},
                        {"==", {"<", ">"}},
                        {"!=", {"==", "<", ">"}},
                        {"+=", {"=", "-="}},
                        {"-=", {"+=", "="}},
                        {"*", {"+", "/"}},
                        {"/", {"%", "*", "//"}},
                        {"%", {"/"}},
                        {"//", {"/", "%"}},
                        {"+", {"*"}},
                        {"++", {"--"}},
                        {"--", {"++"}},
                        {"!", {""}},
                        {"not", {""}},
                        {"while", {"if"}},
                        {"else", {""}}};

bool is_keyword(std::string_view word) {
  static const Strings kKeywords{"if",    "else",     "elif",   "for",    "while",  "return",
                                 "break", "continue", "and",    "or",     "not",    "in",
                                 "is",    "def",      "import", "from",   "pass",   "True",
                                 "False", "None",     "try",    "lambda", "global", "case"};
  return is_one_of(word, kKeywords);
}

class Changes {
 public:
  explicit Changes(const Code& code)
      : code_(code), variables_(code), is_python_(code.syntax() == Syntax::kPython) {}

  std::vector<Edit> small() {
    const std::vector<Extent> bodies = is_python_ ? whole() : function_bodies(code_);
    // In Java no sanitizer sees an overflow, and there is time for only a few edits.
    const bool is_java = code_.syntax() == Syntax::kJava;
    if (is_java) each(bodies, &Changes::wider_type);
    each(bodies, &Changes::likely_operator);
    if (!is_python_) each(bodies, &Changes::known_slip);
    each(whole(), &Changes::number);
    for (const auto change : {&Changes::statement, &Changes::other_operator, &Changes::quoted_text,
                              &Changes::part_of_condition, &Changes::wider_type, &Changes::exchange,
                              &Changes::variable_by_one, &Changes::other_variable}) {
      if (!is_java || change != &Changes::wider_type) each(bodies, change);
    }
    return std::move(edits_);
  }

  std::vector<Edit> widening() {
    each(whole(), &Changes::wider_type);
    return std::move(edits_);
  }

 private:
  std::vector<Extent> whole() const { return {{0, code_.size() - 1}}; }

  void each(const std::vector<Extent>& parts, void (Changes::*change)(std::size_t)) {
    constexpr std::size_t kMostEdits = 5000;
    for (const auto [first, last] : parts) {
      for (std::size_t at = first; at <= last && at < code_.size() && edits_.size() < kMostEdits;
           ++at) {
        if (const std::size_t end = code_.end_of_template_arguments(at); end > at) {
          at = end;
        } else {
          (this->*change)(at);
        }
      }
    }
  }

  void replace(std::size_t first, std::size_t last, std::string_view text) {
    if (text != code_.text(first, last))
      edits_.push_back(code_.replacing(first, last, std::string(text)));
  }

  bool ends_operand(std::size_t at) const {
    return code_.is(at, {")", "]"}) || code_.is_quoted(at) ||
           (at < code_.size() && is_word(code_[at][0]) && !is_keyword(code_[at]));
  }

  /// The variable that is used at a token, with all its indices, if it is a number. Other values
  /// would give many edits that do not compile.
  const DeclaredVariable* number_at(std::size_t at) const {
    const DeclaredVariable* variable = variables_.visible(code_[at], at);
    const bool is_it = variable != nullptr && variable->name != at &&
                       !variable->number_type.empty() &&
                       variable->rank == count_indices(code_, at) && !code_.is(at - 1, {".", "->"});
    return is_it ? variable : nullptr;
  }

  bool is_variable(std::size_t at) const {
    if (!is_python_) return number_at(at) != nullptr;
    return code_.is_name(at) && !is_keyword(code_[at]) && !code_.is(at - 1, {".", "import"}) &&
           !code_.is(at + 1, {"(", "."});
  }

  bool is_text(std::size_t at) const {
    const DeclaredVariable* variable = variables_.visible(code_[at], at);
    return code_[at].starts_with('"') ||
           (variable != nullptr && code_[at + 1] != "[" && code_[at + 1] != "." &&
            to_lower(code_[variable->name - 1]) == "string");
  }

  bool is_changed(std::size_t at) const {
    return code_.is(at - 1, {"&", ">>", "++", "--", "for"}) ||
           code_.is(end_of_indices(code_, at) + 1, {"=", "++", "--", "+=", "-=", "*=", "/=", "%="});
  }

  void swap(std::size_t at, const Swaps& swaps) {
    const auto others = swaps.find(code_[at]);
    if (others == swaps.end()) return;
    const bool is_unary = code_.is(at, {"*", "+", "-", "&&"}) && !ends_operand(at - 1);
    const bool has_else =
        code_[at] == "if" && code_[code_.end_of_statement(code_.partner(at + 1) + 1) + 1] == "else";
    const bool is_on_text = is_text(at - 1) || is_text(at + 1);
    if (is_unary || has_else || (is_on_text && code_.is(at, {"+", "+="}))) return;
    for (const std::string_view other : others->second) {
      if (other != "//" || is_python_) replace(at, at, other);
    }
  }

  void likely_operator(std::size_t at) { swap(at, kLikelySwaps); }
  void other_operator(std::size_t at) { swap(at, kOtherSwaps); }

  /// The slips that a compiler warns of, and missing braces or a missing `else`.
  void known_slip(std::size_t at) {
    if (code_[at] == "=" && code_.is(code_.enclosing(at) - 1, {"if", "while"}))
      replace(at, at, "==");
    if (code_[at] == ";" && code_.is_guarded(at)) replace(at, at, "");
    if (const std::size_t end = end_of_indices(code_, at + 1);
        code_.is(at, {"&", "|", "^"}) && code_.is_name(at - 1) && code_.is(end + 1, {"==", "!="})) {
      replace(at - 1, end, fmt::format("({})", code_.text(at - 1, end)));
    }
    if (!code_.starts_statement(at)) return;
    const std::size_t next = code_.end_of_statement(at) + 1;
    if (code_[at] == "if" && !code_.is_guarded(at) && code_[next] == "if")
      replace(next, next, "else if");
    if (const std::size_t end = code_.end_of_statement(next);
        code_.is_guarded(at) && code_[at] != "{" && code_.is_name(next) && code_[next] != "else" &&
        !code_.starts_declaration(next) && code_.line(end) <= code_.line(at) + 1) {
      replace(at, end, fmt::format("{{ {} }}", code_.text(at, end)));
    }
    unshadow(at);
  }

  /// Makes a declaration of names that are known already into assignments.
  void unshadow(std::size_t type) {
    std::optional<std::size_t> first;
    for (const DeclaredVariable& variable : variables_.all()) {
      if (variable.type != type) continue;
      if (variables_.visible(code_[variable.name], type) == nullptr ||
          !code_.is(variable.name + 1, {"=", ",", ";"}))
        return;
      first = first.value_or(variable.name);
    }
    if (first) replace(type, *first, code_[*first]);
  }

  void number(std::size_t at) {
    const std::string_view text = code_[at];
    std::int32_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size()) return;
    const DeclaredVariable* array = variables_.visible(code_[at - 2], at - 2);
    if ((array != nullptr && array->name == at - 2 && code_[at - 1] == "[") ||
        code_.is(at - 2, {"tie", "sync_with_stdio"})) {
      return;
    }
    for (const std::int64_t step : {1, -1}) {
      const bool needs_brackets = value + step < 0 && code_[at - 1] == "-";
      replace(at, at, fmt::format(fmt::runtime(needs_brackets ? "({})" : "{}"), value + step));
    }
    if (value > 2) replace(at, at, "0");
  }

  void statement(std::size_t at) {
    if (!code_.starts_statement(at) || code_.starts_declaration(at) ||
        !(code_.is_name(at) || code_.is(at, {"++", "--"})) ||
        code_.is(at, {"else", "elif", "for", "while", "do", "case", "default", "def", "import",
                      "from", "catch"})) {
      return;
    }
    const std::size_t end = code_.end_of_statement(at);
    if (code_.line(end) > code_.line(at) + 2 ||
        (!is_python_ && code_[end] != ";" && code_[at] != "if"))
      return;
    replace(at, end, is_python_ ? "pass" : ";");
    if (!is_python_ && code_.line(end) == code_.line(at) && code_[end + 1] == "}" &&
        is_in_if_in_loop(at))
      replace(at, end, fmt::format("{} break;", code_.text(at, end)));
  }

  bool is_in_if_in_loop(std::size_t at) const {
    const auto head_of = [&](std::size_t brace) { return code_[code_.partner(brace - 1) - 1]; };
    const std::size_t block = code_.enclosing(at);
    return head_of(block) == "if" && is_one_of(head_of(code_.enclosing(block)), {"for", "while"});
  }

  /// Other texts of the same kind: "NO" for "YES", or 'b' for 'a'.
  void quoted_text(std::size_t at) {
    constexpr std::size_t kMostOthers = 6;
    const auto is_plain = [&](std::size_t text) {
      return code_.is_quoted(text) && !contains(code_[text], "%") && code_[text][0] == code_[at][0];
    };
    if (!is_plain(at)) return;
    std::set<std::string_view> others;
    for (std::size_t other = 0; other < code_.size() && others.size() < kMostOthers; ++other) {
      if (is_plain(other)) others.insert(code_[other]);
    }
    for (const std::string_view other : others) replace(at, at, other);
  }

  /// Leaves out what stands before or after an `&&` or an `||`.
  void part_of_condition(std::size_t at) {
    if (!code_.is(at, {"&&", "||", "and", "or"}) || !ends_operand(at - 1)) return;
    const auto is_edge = [&](std::size_t edge) {
      return edge >= code_.size() || code_.line(edge) != code_.line(at) ||
             code_.is(edge, {"&&", "||", "and", "or", ";", "?", ":", "=", ",", "return", "if",
                             "elif", "while"});
    };
    std::size_t last = at;
    while (!is_edge(last + 1) && code_.partner(last + 1) > last) last = code_.partner(last + 1);
    replace(at, last, "");
    std::size_t first = at;
    while (!is_edge(first - 1) && code_.partner(first - 1) < first)
      first = code_.partner(first - 1);
    if (!code_.is(first - 1, {"&&", "||", "and", "or"})) replace(first, at, "");
  }

  /// Two operands that stand side by side change places, or an index stands for its element.
  void exchange(std::size_t at) {
    if (!is_variable(at)) return;
    const std::size_t last = end_of_indices(code_, at);
    if (last > at + 2 && !is_changed(at))
      replace(at, last, code_.text(at + 2, code_.partner(at + 1) - 1));
    if (!code_.is(last + 1, {"-", "/", "//", "%", ",", "="}) || !is_variable(last + 2)) return;
    const std::size_t end = end_of_indices(code_, last + 2);
    replace(
        at, end,
        fmt::format("{} {} {}", code_.text(last + 2, end), code_[last + 1], code_.text(at, last)));
  }

  void variable_by_one(std::size_t at) {
    if (!is_variable(at) || is_changed(at)) return;
    const std::size_t last = end_of_indices(code_, at);
    const bool needs_brackets = code_.is(at - 1, {"*", "/", "//", "%", "-", "!"}) ||
                                code_.is(last + 1, {"*", "/", "//", "%"});
    for (const char* step : {" + 1", " - 1"}) {
      const std::string sum = std::string(code_.text(at, last)) + step;
      replace(at, last, needs_brackets ? '(' + sum + ')' : sum);
    }
  }

  /// Whether the variable that is used at `other` could stand at `at`.
  bool could_replace(std::size_t at, std::size_t other) const {
    if (!is_variable(other) || count_indices(code_, other) != count_indices(code_, at))
      return false;
    if (is_python_) return true;
    const auto is_whole = [](const DeclaredVariable* variable) {
      return !is_one_of(variable->number_type, {"float", "double"});
    };
    const DeclaredVariable* variable = number_at(other);
    const bool suits = code_.syntax() == Syntax::kJava
                           ? variable->number_type == number_at(at)->number_type
                           : is_whole(variable) == is_whole(number_at(at));
    return suits && variable == variables_.visible(code_[other], at) &&
           !(is_changed(at) && code_.is(variable->type, {"const", "final"}));
  }

  /// One that is used nearby.
  void other_variable(std::size_t at) {
    constexpr std::size_t kReach = 120;
    if (!is_variable(at)) return;
    std::set<std::string_view> others;
    for (std::size_t other = at - std::min(at, kReach); other < at + kReach / 4; ++other) {
      if (could_replace(at, other)) others.insert(code_[other]);
    }
    for (const std::string_view other : others) replace(at, at, other);
  }

  void wider_type(std::size_t at) {
    if (is_python_) return;
    const bool is_java = code_.syntax() == Syntax::kJava;
    const std::string wide = is_java ? "long" : "long long";
    if (code_[at] == "int" && !code_.is(at - 1, {"long", "short", "new"}) &&
        code_[at - 2] != "for" && code_[at + 1] != "main") {
      // An array's type is named again after `new`.
      const std::size_t end = code_.is(at + 1, {"[", "*"}) && code_.starts_statement(at)
                                  ? code_.end_of_statement(at)
                                  : at;
      replace(at, end, wide + replace_all(code_.text(at, end).substr(3), "new int", "new " + wide));
    }
    if (is_variable(at) && code_[end_of_indices(code_, at) + 1] == "*" && code_[at - 1] != "*")
      replace(at, at, fmt::format("({}) {}", wide, code_[at]));
    if (code_[at] == "0" && code_[code_.enclosing(at) - 1] == "accumulate") replace(at, at, "0LL");
    if (code_[at] == "1" && code_[at + 1] == "<<") replace(at, at, is_java ? "1L" : "1LL");
  }

  const Code& code_;
  DeclaredVariables variables_;
  bool is_python_;
  std::vector<Edit> edits_;
};

}  // namespace

std::vector<Edit> small_changes_in(const Code& code) { return Changes(code).small(); }

std::vector<Edit> widenings_in(const Code& code) { return Changes(code).widening(); }

}  // namespace spar
