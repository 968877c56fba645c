#include "diagnose/repair/small_changes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <map>
#include <set>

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
  static const Strings kKeywords{
      "if",    "else", "elif",  "for",  "while",  "do",     "return", "break", "continue", "case",
      "int",   "long", "char",  "bool", "double", "float",  "short",  "auto",  "unsigned", "void",
      "const", "new",  "and",   "or",   "not",    "in",     "is",     "def",   "import",   "from",
      "pass",  "true", "false", "True", "False",  "None",   "cin",    "cout",  "endl",     "std",
      "ll",    "EOF",  "stdin", "null", "NULL",   "lambda", "global", "try",   "default",  "goto"};
  return is_one_of(word, kKeywords);
}

class Changes {
 public:
  explicit Changes(const Code& code) : code_(code), is_python_(code.syntax() == Syntax::kPython) {
    for (std::size_t at = 0; at < code.size(); ++at) {
      if (const std::size_t end = code.end_of_template_arguments(at); end > at) {
        at = end;
      } else {
        places_.push_back(at);
      }
    }
  }

  std::vector<Edit> small() {
    each(&Changes::likely_operator);
    each(&Changes::known_slip);
    each(&Changes::number);
    each(&Changes::statement);
    each(&Changes::other_operator);
    each(&Changes::quoted_text);
    each(&Changes::part_of_condition);
    if (!is_python_) each(&Changes::wider_type);
    each(&Changes::exchange);
    each(&Changes::variable_by_one);
    each(&Changes::other_variable);
    return std::move(edits_);
  }

  std::vector<Edit> widening() {
    may_be_costly_ = true;
    if (!is_python_) each(&Changes::wider_type);
    return std::move(edits_);
  }

 private:
  void each(void (Changes::*change)(std::size_t)) {
    constexpr std::size_t kMostEdits = 20'000;
    for (const std::size_t at : places_) {
      // Each edit outside a function takes a build of its own.
      const bool is_cheap = is_python_ || code_.enclosing(at) != code_.size();
      if (edits_.size() < kMostEdits && (is_cheap || may_be_costly_)) (this->*change)(at);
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

  bool is_variable(std::size_t at) const {
    return code_.is_name(at) && !is_keyword(code_[at]) &&
           !code_.is(at - 1, {".", "::", "->", "import"}) && !code_.is(at + 1, {"(", "::", "."}) &&
           (is_python_ || !code_.is_name(at + 1)) &&
           code_.end_of_template_arguments(at + 1) == at + 1;
  }

  /// Whether it is the name that a declaration introduces.
  bool is_declared(std::size_t at) const {
    if (is_python_) return false;
    if (code_[at - 1] != ",") return code_.is_name(at - 1) && !code_.is(at - 1, {"return", "else"});
    std::size_t start = at;
    while (start > 0 && !code_.is(start - 1, {";", "{", "("}))
      start = std::min(start - 1, code_.partner(start - 1));
    return code_.starts_declaration(start);
  }

  std::size_t end_of_operand(std::size_t at) const {
    while (code_[at + 1] == "[") at = code_.partner(at + 1);
    return at;
  }

  void swap(std::size_t at, const Swaps& swaps) {
    const auto others = swaps.find(code_[at]);
    const bool is_unary = code_.is(at, {"*", "+", "-"}) && !ends_operand(at - 1);
    const bool has_else = code_.is(at, {"if"}) &&
                          code_.is(code_.end_of_statement(code_.partner(at + 1) + 1) + 1, {"else"});
    if (others == swaps.end() || is_unary || has_else) return;
    for (const std::string_view other : others->second) {
      if (other != "//" || is_python_) replace(at, at, other);
    }
  }

  void likely_operator(std::size_t at) { swap(at, kLikelySwaps); }
  void other_operator(std::size_t at) { swap(at, kOtherSwaps); }

  /// The slips that a compiler warns of, and missing braces or a missing `else`.
  void known_slip(std::size_t at) {
    if (is_python_) return;
    if (code_[at] == "=" && code_.is(code_.enclosing(at) - 1, {"if", "while"}))
      replace(at, at, "==");
    if (code_[at] == ";" && code_.is_guarded(at)) replace(at, at, "");
    if (code_.is(at, {"&", "|", "^"}) && code_.is(end_of_operand(at + 1) + 1, {"==", "!="}) &&
        code_.is_name(at - 1))
      replace(at - 1, end_of_operand(at + 1),
              fmt::format("({})", code_.text(at - 1, end_of_operand(at + 1))));
    if (code_.is_guarded(at) && code_[at] != "{") {
      const std::size_t next = code_.end_of_statement(at) + 1;
      const std::size_t end = code_.end_of_statement(next);
      if (code_.is_name(next) && code_[next] != "else" && code_.line(end) <= code_.line(at) + 1)
        replace(at, end, fmt::format("{{ {} }}", code_.text(at, end)));
    }
    if (code_[at] == "if" && code_[at - 1] != "else") {
      const std::size_t next = code_.end_of_statement(at) + 1;
      if (code_[next] == "if") replace(next, next, "else if");
    }
    if (code_.starts_statement(at) && code_.starts_declaration(at)) {
      std::size_t name = at;
      while (code_.is_name(name + 1)) ++name;
      bool is_known = false;
      for (std::size_t earlier = 0; earlier < at; ++earlier)
        is_known |= code_[earlier] == code_[name];
      if (is_known && code_.is(name + 1, {"=", ",", ";"})) replace(at, name, code_[name]);
    }
  }

  void number(std::size_t at) {
    const std::string_view text = code_[at];
    std::int32_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size()) return;
    const bool is_size = code_[at - 1] == "[" && is_declared(at - 2);
    if (is_size) return;
    for (const std::int64_t step : {1, -1}) {
      replace(at, at, fmt::format(fmt::runtime(value + step < 0 ? "({})" : "{}"), value + step));
    }
    if (value > 2) replace(at, at, "0");
  }

  void statement(std::size_t at) {
    if (!code_.starts_statement(at) || code_.starts_declaration(at) ||
        code_.is(at, {"else", "elif", "for", "while", "do", "case", "default", "def", "import",
                      "from", ";", "{"})) {
      return;
    }
    const std::size_t end = code_.end_of_statement(at);
    if (code_.line(end) > code_.line(at) + 2) return;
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

  /// Each of the other texts of the same kind: "NO" for "YES", or 'b' for 'a'.
  void quoted_text(std::size_t at) {
    const auto is_plain = [&](std::size_t text) {
      return code_.is_quoted(text) && !contains(code_[text], "%") && code_[text][0] == code_[at][0];
    };
    if (!is_plain(at)) return;
    std::set<std::string_view> others;
    for (const std::size_t other : places_) {
      if (others.size() < 6 && is_plain(other)) others.insert(code_[other]);
    }
    for (const std::string_view other : others) replace(at, at, other);
  }

  /// Leaves out what stands before or after an `&&` or an `||`.
  void part_of_condition(std::size_t at) {
    if (is_python_ || !code_.is(at, {"&&", "||"}) || !ends_operand(at - 1)) return;
    const auto is_edge = [&](std::size_t edge) {
      return edge >= code_.size() || code_.is(edge, {"&&", "||", ";", "?", "=", "return", ","});
    };
    std::size_t last = at;
    while (!is_edge(last + 1) && code_.partner(last + 1) > last) last = code_.partner(last + 1);
    replace(at, last, "");
    std::size_t first = at;
    while (!is_edge(first - 1) && code_.partner(first - 1) < first)
      first = code_.partner(first - 1);
    if (!code_.is(first - 1, {"&&", "||"})) replace(first, at, "");
  }

  void variable_by_one(std::size_t at) {
    const std::size_t last = end_of_operand(at);
    if (!is_variable(at) || is_declared(at) || code_.is(at - 1, {"&", ">>", "++", "--", "for"}) ||
        code_.is(last + 1, {"=", "++", "--", "+=", "-=", "*=", "/=", "%=", "."})) {
      return;
    }
    const bool needs_brackets = code_.is(at - 1, {"*", "/", "//", "%", "-", "!"}) ||
                                code_.is(last + 1, {"*", "/", "//", "%"});
    for (const char* step : {" + 1", " - 1"}) {
      const std::string sum = std::string(code_.text(at, last)) + step;
      replace(at, last, needs_brackets ? '(' + sum + ')' : sum);
    }
  }

  /// Two operands that stand side by side change places, or an index stands for its element.
  void exchange(std::size_t at) {
    if (!is_variable(at) || is_declared(at)) return;
    const std::size_t last = end_of_operand(at);
    if (last > at + 2) replace(at, last, code_.text(at + 2, code_.partner(at + 1) - 1));
    const bool is_pair = code_.is(last + 1, {"-", "/", "//", "%", ",", "="});
    if (!is_pair || !is_variable(last + 2)) return;
    const std::size_t end = end_of_operand(last + 2);
    replace(
        at, end,
        fmt::format("{} {} {}", code_.text(last + 2, end), code_[last + 1], code_.text(at, last)));
  }

  /// One that is used nearby, with as many indices.
  void other_variable(std::size_t at) {
    constexpr std::size_t kReach = 120;
    if (!is_variable(at) || is_declared(at)) return;
    const auto indices = [&](std::size_t name) {
      int count = 0;
      for (; code_[name + 1] == "["; name = code_.partner(name + 1)) ++count;
      return count;
    };
    std::set<std::string_view> others;
    for (std::size_t other = at - std::min(at, kReach); other < at + kReach / 4; ++other) {
      if (is_variable(other) && !is_declared(other) && indices(other) == indices(at))
        others.insert(code_[other]);
    }
    for (const std::string_view other : others) replace(at, at, other);
  }

  void wider_type(std::size_t at) {
    const bool is_java = code_.syntax() == Syntax::kJava;
    const char* wide = is_java ? "long" : "long long";
    if (code_[at] == "int" && !code_.is(at - 1, {"long", "short"}) && code_[at - 2] != "for") {
      std::size_t end = at;
      while (end + 1 < code_.size() && !code_.is(end + 1, {";", ")"}))
        end = std::max(end + 1, code_.partner(end + 1));
      // An array's type is named again after `new`.
      replace(
          at, end,
          wide + replace_all(code_.text(at, end).substr(3), "new int", std::string("new ") + wide));
    }
    if (is_variable(at) && code_.is(end_of_operand(at) + 1, {"*"}) && code_[at - 1] != "*")
      replace(at, at, fmt::format("({}) {}", wide, code_[at]));
    if (code_[at] == "1" && code_[at + 1] == "<<") replace(at, at, is_java ? "1L" : "1LL");
  }

  const Code& code_;
  bool is_python_;
  bool may_be_costly_ = false;
  /// The tokens that may be changed.
  std::vector<std::size_t> places_;
  std::vector<Edit> edits_;
};

}  // namespace

std::vector<Edit> small_changes_in(const Code& code) { return Changes(code).small(); }

std::vector<Edit> widenings_in(const Code& code) { return Changes(code).widening(); }

}  // namespace spar
