#include "toolchain/mentions.hpp"

#include <algorithm>
#include <filesystem>

#include "toolchain/lexer.hpp"

namespace spar {
namespace {

/// The runs of name characters and dots.
Strings dotted_names(std::string_view statement) {
  std::string spaced(statement);
  std::replace_if(
      spaced.begin(), spaced.end(), [](char c) { return !is_word(c) && c != '.'; }, ' ');
  Strings names;
  for (const std::string_view name : split(spaced, ' ')) {
    if (!name.empty()) names.emplace_back(name);
  }
  return names;
}

/// `a.b` loads a and then a.b, and each is a file or a package.
void mention_module(std::string_view name, std::vector<Mention>& mentions) {
  const std::size_t dots = std::min(name.find_first_not_of('.'), name.size());
  std::filesystem::path path;
  for (std::size_t up = 1; up < dots; ++up) path /= "..";
  for (const std::string_view part : split(name.substr(dots), '.')) {
    path /= part;
    mentions.push_back({path.string() + ".py", dots > 0});
    mentions.push_back({path / "__init__.py", dots > 0});
  }
}

std::string one_statement_a_line(std::string_view text) {
  std::string code = replace_all(code_only(text, Syntax::kPython), "\\\n", " ");
  int depth = 0;
  for (char& c : code) {
    depth += (c == '(') - (c == ')');
    if (c == '\n' && depth > 0) c = ' ';
    if (c == ';' || c == ':') c = '\n';
  }
  return code;
}

}  // namespace

std::vector<Mention> included_files(std::string_view text) {
  std::vector<Mention> mentions;
  for (const std::string_view line : split(text, '\n')) {
    if (!contains(line, "#") || !(contains(line, "include") || contains(line, "define"))) continue;
    const std::size_t open = line.find_first_of("\"<");
    if (open == std::string_view::npos) continue;
    const bool quoted = line[open] == '"';
    const std::size_t close = line.find(quoted ? '"' : '>', open + 1);
    if (close == std::string_view::npos) continue;
    mentions.push_back({std::string(line.substr(open + 1, close - open - 1)), quoted});
  }
  return mentions;
}

std::vector<Mention> imported_files(std::string_view text) {
  const std::string code = one_statement_a_line(text);
  std::vector<Mention> mentions;
  for (const std::string_view statement : split(code, '\n')) {
    const Strings names = dotted_names(statement);
    const bool from = names.size() >= 3 && names[0] == "from" && names[2] == "import";
    if (!from && (names.empty() || names[0] != "import")) continue;
    if (from) mention_module(names[1], mentions);
    const std::string package = from ? names[1] + (names[1].ends_with('.') ? "" : ".") : "";
    for (std::size_t i = from ? 3 : 1; i < names.size(); ++i) {
      if (names[i] != "as" && names[i - 1] != "as") mention_module(package + names[i], mentions);
    }
  }
  return mentions;
}

}  // namespace spar
