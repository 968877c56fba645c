#include "toolchain/java.hpp"

#include <algorithm>
#include <span>
#include <vector>

#include "toolchain/lexer.hpp"

namespace spar {
namespace {

using Tokens = std::span<const std::string_view>;

/// Names, and every other character by itself.
std::vector<std::string_view> tokenize(std::string_view code) {
  const auto in_name = [](char c) { return is_word(c) || c == '$'; };
  std::vector<std::string_view> tokens;
  while (!code.empty()) {
    const auto name = std::find_if_not(code.begin(), code.end(), in_name) - code.begin();
    const auto length = std::max<std::size_t>(static_cast<std::size_t>(name), 1);
    if (!is_space(code[0])) tokens.push_back(code.substr(0, length));
    code.remove_prefix(length);
  }
  return tokens;
}

bool has(Tokens tokens, std::string_view token) {
  return std::find(tokens.begin(), tokens.end(), token) != tokens.end();
}

/// The type that the tokens before a brace declare. Empty if the brace opens something else.
std::string_view declared_type(Tokens head) {
  for (std::size_t i = 0; i + 1 < head.size(); ++i) {
    const bool keyword =
        head[i] == "class" || head[i] == "interface" || head[i] == "enum" || head[i] == "record";
    if (keyword && (i == 0 || head[i - 1] != ".")) return head[i + 1];
  }
  return {};
}

/// Whether the tokens before a brace declare `static void main` with one array of strings.
bool declares_main(Tokens head) {
  const std::vector<std::string_view> start{"void", "main", "("};
  const auto from = std::search(head.begin(), head.end(), start.begin(), start.end());
  const Tokens parameters(from, std::find(from, head.end(), ")"));
  return has(head, "static") && has(parameters, "String") && !has(parameters, ",") &&
         (has(parameters, "[") || has(parameters, "."));
}

struct Outline {
  std::string package_prefix;
  std::string public_type;
  Strings types_with_main;
};

Outline outline_of(Tokens tokens) {
  Outline outline;
  Strings scopes;
  auto head_start = tokens.begin();
  for (auto token = tokens.begin(); token != tokens.end(); ++token) {
    if (*token != "{" && *token != "}" && *token != ";") continue;
    const Tokens head(std::exchange(head_start, token + 1), token);
    if (*token == "{") {
      if (declares_main(head)) outline.types_with_main.push_back(join(scopes, "$"));
      if (scopes.empty() && has(head, "public")) outline.public_type = declared_type(head);
      scopes.emplace_back(declared_type(head));
    } else if (*token == "}") {
      if (!scopes.empty()) scopes.pop_back();
    } else if (!head.empty() && head[0] == "package") {
      outline.package_prefix = join({head.begin() + 1, head.end()}, "") + '.';
    }
  }
  return outline;
}

}  // namespace

JavaNames find_java_names(std::string_view source) {
  const std::string code = code_only(source, Syntax::kJava);
  const Outline outline = outline_of(tokenize(code));
  JavaNames names;
  // Anything else is a syntax error, which javac can report under any name.
  constexpr std::size_t kLongestStem = 200;
  const std::string& type = outline.public_type;
  if (!type.empty() && type.size() <= kLongestStem && (is_word(type[0]) || type[0] == '$')) {
    names.file_stem = type;
  }
  if (const Strings& mains = outline.types_with_main; !mains.empty()) {
    names.main_class =
        outline.package_prefix + (is_one_of(names.file_stem, mains) ? names.file_stem : mains[0]);
  }
  return names;
}

}  // namespace spar
