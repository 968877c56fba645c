#include "problem/statement/statement.hpp"

#include <algorithm>
#include <map>

#include "support/text.hpp"

namespace spar {
namespace {

/// While a table is read, these stand for & and for the end of a row.
constexpr char kCellEnd = '\x1f';
constexpr char kRowEnd = '\x1e';

std::string markdown_table(const std::string& cells) {
  std::vector<Strings> rows;
  std::size_t width = 0;
  for (const std::string_view row : split(cells, kRowEnd)) {
    if (trim(row).empty()) continue;
    rows.emplace_back();
    for (const std::string_view cell : split(row, kCellEnd))
      rows.back().push_back(replace_all(trim(cell), "\n", " "));
    width = std::max(width, rows.back().size());
  }
  if (!rows.empty()) rows.emplace(rows.begin() + 1, width, "---");
  std::string text = "\n\n";
  for (Strings& row : rows) {
    row.resize(width);
    text += "| " + join(row, " | ") + " |\n";
  }
  return text + '\n';
}

class TexReader {
 public:
  explicit TexReader(std::string_view tex) : rest_(tex) {}

  /// Reads up to the end of the group that it is in.
  std::string group() {
    constexpr int kDeepest = 64;
    if (depth_ == kDeepest) return "";
    ++depth_;
    std::string text;
    while (!rest_.empty() && !take("}")) text += piece();
    --depth_;
    return text;
  }

  bool is_at_end() const { return rest_.empty(); }

 private:
  bool take(std::string_view start) {
    if (!rest_.starts_with(start)) return false;
    rest_.remove_prefix(start.size());
    return true;
  }

  std::string take_until(std::string_view end) {
    std::string text(rest_.substr(0, rest_.find(end)));
    rest_.remove_prefix(text.size());
    take(end);
    return text;
  }

  void skip_indent() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t"), rest_.size()));
  }

  /// A command's next argument, converted or as it stands. Its options are dropped.
  bool enter_argument() {
    skip_indent();
    if (take("[")) take_until("]");
    return take("{");
  }
  std::string argument() { return enter_argument() ? std::string(trim(group())) : ""; }
  std::string raw_argument() { return enter_argument() ? take_until("}") : ""; }

  static std::string literal(char c) {
    return contains("\\`*_[]<>#|$&~", {&c, 1}) ? std::string{'\\', c} : std::string{c};
  }

  static std::string letters_at(std::string_view text) {
    return {text.begin(), std::find_if_not(text.begin(), text.end(), is_letter)};
  }

  std::string maths(std::string_view formula, const std::string& fence) const {
    std::string text;
    while (!formula.empty()) {
      const char first = formula.front();
      const std::string name = first == '\\' ? letters_at(formula.substr(1)) : "";
      std::size_t size = 1 + std::max<std::size_t>(name.size(), first == '\\' ? 1 : 0);
      if (first == '%') size = formula.find('\n');
      if (macros_.contains(name)) text += '{' + macros_.at(name) + '}';
      if (!macros_.contains(name) && first != '%') text += formula.substr(0, size);
      formula.remove_prefix(std::min(size, formula.size()));
    }
    // A bar would end the cell.
    if (is_in_table_) text = replace_all(replace_all(text, "\\|", "\\Vert "), "|", "\\vert ");
    return fence + replace_all(trim(text), "\n", " ") + fence;
  }

  /// Keeps a short macro that takes no argument, and drops any other.
  void define() {
    constexpr std::size_t kLongest = 60;
    take("{");
    take("\\");
    const std::string name = letters_at(rest_);
    rest_.remove_prefix(name.size());
    take("}");
    const bool has_arguments = !trim(take_until("{")).empty();
    const std::string_view start = rest_;
    group();
    const std::size_t size = start.size() - rest_.size();
    if (!name.empty() && !has_arguments && size > 0 && size <= kLongest) {
      macros_[name] = start.substr(0, size - 1);
    }
  }

  std::string piece() {
    static const std::vector<std::pair<std::string_view, const char*>> kLigatures{
        {"``", "“"},     {"''", "”"},  {"`", "‘"},       {"'", "’"},  {"---", "—"}, {"--", "–"},
        {"~", "\u00a0"}, {"&", " · "}, {"\\\\", "  \n"}, {"<<", "«"}, {">>", "»"}};
    if (is_in_table_ && take("&")) return {kCellEnd};
    if (is_in_table_ && take("\\\\")) {
      if (take("[")) take_until("]");
      return {kRowEnd};
    }
    for (const auto& [written, meant] : kLigatures) {
      if (take(written)) return meant;
    }
    if (take("$$")) return maths(take_until("$$"), "$$");
    if (take("\\[")) return maths(take_until("\\]"), "$$");
    if (take("$")) return maths(take_until("$"), "$");
    if (take("\\(")) return maths(take_until("\\)"), "$");
    if (take("{")) return group();
    if (take("\\")) return command();
    const char first = rest_.front();
    rest_.remove_prefix(1);
    if (first == '%') take_until("\n");
    if (first == '%' || first == '\n') skip_indent();
    return first == '%' ? "" : literal(first);
  }

  std::string command() {
    const std::string name = letters_at(rest_);
    if (rest_.empty()) return "";
    if (name.empty()) {
      const char sign = rest_.front();
      rest_.remove_prefix(1);
      return contains(",;! ", {&sign, 1}) ? " " : literal(sign);
    }
    rest_.remove_prefix(name.size());
    take("*");
    if (macros_.contains(name)) return TexReader(macros_.at(name)).group();
    if (is_one_of(name, {"newcommand", "renewcommand", "providecommand", "def"}))
      return define(), "";
    if (name == "iffalse") return take_until("\\fi"), "";
    return meaning_of(name);
  }

  std::string meaning_of(const std::string& name) {
    static const std::map<std::string, std::pair<const char*, const char*>> kMarks{
        {"section", {"\n\n## ", "\n\n"}}, {"subsection", {"\n\n### ", "\n\n"}},
        {"paragraph", {"\n\n**", "** "}}, {"emph", {"*", "*"}},
        {"textit", {"*", "*"}},           {"textbf", {"**", "**"}},
        {"footnote", {" (", ")"}},        {"caption", {"\n\n*", "*\n\n"}}};
    if (const auto marks = kMarks.find(name); marks != kMarks.end()) {
      return marks->second.first + argument() + marks->second.second;
    }
    if (is_one_of(name, {"problemname", "label", "vspace", "hspace", "href", "cline"})) {
      raw_argument();
      return "";
    }
    if (name == "multicolumn") return wide_cell();
    if (name == "texttt" || name == "t") return code(argument());
    if (name == "verb" && !rest_.empty()) {
      const std::string fence(rest_.substr(0, 1));
      take(fence);
      return "`` " + take_until(fence) + " ``";
    }
    if (name == "includegraphics") return "\n\n![](<" + raw_argument() + ">)\n\n";
    if (name == "illustration") return illustration();
    if (name == "begin") return environment(raw_argument());
    if (name == "end") return raw_argument(), "\n\n";
    if (name == "item") return skip_indent(), is_numbered_ ? "\n1. " : "\n- ";
    return is_one_of(name, {"ldots", "dots"}) ? "…" : "";
  }

  /// In a code span, what `literal` escaped must stand bare.
  static std::string code(std::string_view escaped) {
    std::string text;
    for (std::size_t at = 0; at < escaped.size(); ++at) {
      if (escaped[at] == '\\' && at + 1 < escaped.size()) ++at;
      text += escaped[at];
    }
    return "`` " + text + " ``";
  }

  /// Its arguments are a count of columns, their alignment and the text.
  std::string wide_cell() {
    const double count = std::clamp(number_in(raw_argument()).value_or(1), 1.0, 20.0);
    argument();
    return argument() +
           std::string(is_in_table_ ? static_cast<std::size_t>(count) - 1 : 0, kCellEnd);
  }

  std::string table(const std::string& end) {
    const std::string body = take_until(end);
    TexReader reader(body);
    reader.macros_ = macros_;
    reader.is_in_table_ = true;
    std::string cells;
    while (!reader.is_at_end()) cells += reader.group();
    return markdown_table(cells);
  }

  /// Its arguments are a width, a file and a caption.
  std::string illustration() {
    raw_argument();
    const std::string picture = "![](<" + raw_argument() + ">)\n\n";
    return picture + argument() + "\n\n";
  }

  std::string environment(const std::string& name) {
    const std::string end = "\\end{" + name + '}';
    if (name == "comment") return take_until(end), "";
    if (is_one_of(name, {"verbatim", "lstlisting"}))
      return "\n\n````" + take_until(end) + "\n````\n";
    if (name.starts_with("equation")) return maths(take_until(end), "$$");
    if (name.starts_with("align") || name.starts_with("eqnarray")) {
      return maths("\\begin{aligned}" + take_until(end) + "\\end{aligned}", "$$");
    }
    if (is_one_of(name, {"Input", "Output", "Interaction"})) return "\n\n## " + name + "\n\n";
    is_numbered_ = name == "enumerate";
    if (take("[")) take_until("]");
    const bool is_table = name.starts_with("tabular") || name == "longtable";
    if (is_table || is_one_of(name, {"minipage", "wrapfigure"})) argument();
    if (is_one_of(name, {"wrapfigure", "tabularx", "tabular*"})) argument();
    return is_table && !is_in_table_ ? table(end) : "\n\n";
  }

  std::string_view rest_;
  std::map<std::string, std::string> macros_;
  int depth_ = 0;
  bool is_numbered_ = false;
  bool is_in_table_ = false;
};

}  // namespace

std::string markdown_from_tex(std::string_view tex) {
  std::string text;
  for (TexReader reader(tex); !reader.is_at_end();) text += reader.group();
  return std::string(trim(text)) + '\n';
}

}  // namespace spar
