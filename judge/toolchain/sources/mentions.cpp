#include "toolchain/sources/mentions.hpp"

#include <algorithm>
#include <filesystem>

#include "toolchain/sources/lexer.hpp"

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

/// The quoted texts in `text` that follow one of `prefixes`, outside a line's comment. `code_only`
/// cannot tell which prefixes are code, since it takes the quote in a regular expression for a
/// string's.
Strings quoted_after(std::string_view text, const Strings& prefixes) {
  Strings found;
  for (const std::string& prefix : prefixes) {
    for (auto at = text.find(prefix); at != std::string::npos; at = text.find(prefix, at + 1)) {
      if (trim(text.substr(text.rfind('\n', at) + 1)).starts_with("//")) continue;
      const std::size_t open = text.find_first_not_of(" \t\n(=+,", at + prefix.size());
      if (open == std::string_view::npos || !contains("\"'`", text.substr(open, 1))) continue;
      const std::string_view rest = text.substr(open + 1);
      found.emplace_back(rest.substr(0, rest.find(text[open])));
    }
  }
  return found;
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

std::vector<Mention> rust_module_files(std::string_view text, const std::string& stem) {
  std::vector<Mention> mentions;
  for (std::string& path : quoted_after(text, {"include!", "[path"})) {
    mentions.push_back({std::move(path), true});
  }
  const std::string code = code_only(text, Syntax::kOther);
  const std::vector<std::string_view> tokens = tokenize(code);
  // Within `mod a { … }`, files lie in the folder a.
  std::vector<std::filesystem::path> scopes{""};
  for (std::size_t at = 2; at < tokens.size(); ++at) {
    const bool is_module = tokens[at - 2] == "mod";
    const std::filesystem::path path = is_module ? scopes.back() / tokens[at - 1] : scopes.back();
    if (tokens[at] == "{") scopes.push_back(path);
    if (tokens[at] == "}" && scopes.size() > 1) scopes.pop_back();
    if (tokens[at] != ";" || !is_module) continue;
    // So do those of the file a.rs, unless it is the first file or a mod.rs.
    for (const std::filesystem::path& base : {path, stem / path}) {
      mentions.insert(mentions.end(), {{base.string() + ".rs", true}, {base / "mod.rs", true}});
    }
  }
  return mentions;
}

std::vector<Mention> required_files(std::string_view text) {
  std::vector<Mention> mentions;
  Strings names = quoted_after(text, {"require", "import", "from"});
  for (const std::string& name : quoted_after(text, {"__dirname"})) names.push_back("./" + name);
  for (const std::string& name : names) {
    if (!name.starts_with('.')) continue;
    for (const char* ending : {"", ".js", ".json", "/index.js"}) {
      mentions.push_back({name + ending, true});
    }
  }
  return mentions;
}

}  // namespace spar
