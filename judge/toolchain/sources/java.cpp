#include "toolchain/sources/java.hpp"

#include <fcntl.h>

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "toolchain/sources/lexer.hpp"

namespace spar {
namespace {

using Tokens = std::span<const std::string_view>;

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

/// Every Java starts a `static void main` with one array of strings. Java 25 also starts one that
/// is not static, or has no parameter.
enum class Main { kNone, kClassic, kSinceJava25 };

/// What the tokens before a brace declare.
Main main_declared_by(Tokens head) {
  const std::vector<std::string_view> start{"void", "main", "("};
  const auto from = std::search(head.begin(), head.end(), start.begin(), start.end());
  const Tokens parameters(from, std::find(from, head.end(), ")"));
  const bool takes_strings = has(parameters, "String") && !has(parameters, ",") &&
                             (has(parameters, "[") || has(parameters, "."));
  if (takes_strings && has(head, "static")) return Main::kClassic;
  const bool may_start = takes_strings || parameters.size() == start.size();
  return may_start && !has(head, "private") ? Main::kSinceJava25 : Main::kNone;
}

struct Outline {
  std::string package_prefix;
  std::string public_type;
  Strings types_with_main;
  Strings types_with_newer_main;
  /// Whether main stands outside any class, so that the whole file is one.
  bool is_compact = false;
};

Outline outline_of(Tokens tokens) {
  Outline outline;
  Strings scopes;
  auto head_start = tokens.begin();
  for (auto token = tokens.begin(); token != tokens.end(); ++token) {
    if (*token != "{" && *token != "}" && *token != ";") continue;
    const Tokens head(std::exchange(head_start, token + 1), token);
    if (*token == "{") {
      const Main main = main_declared_by(head);
      if (main == Main::kClassic) outline.types_with_main.push_back(join(scopes, "$"));
      if (main == Main::kSinceJava25) outline.types_with_newer_main.push_back(join(scopes, "$"));
      outline.is_compact |= main != Main::kNone && scopes.empty();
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
  if (outline.is_compact) return {"SparMain", "SparMain", true};
  JavaNames names{.needs_java_25 = outline.types_with_main.empty()};
  // Anything else is a syntax error, which javac can report under any name.
  constexpr std::size_t kLongestStem = 200;
  const std::string& type = outline.public_type;
  if (!type.empty() && type.size() <= kLongestStem && (is_word(type[0]) || type[0] == '$')) {
    names.file_stem = type;
  }
  const Strings& mains =
      names.needs_java_25 ? outline.types_with_newer_main : outline.types_with_main;
  if (!mains.empty()) {
    names.main_class =
        outline.package_prefix + (is_one_of(names.file_stem, mains) ? names.file_stem : mains[0]);
  }
  return names;
}

bool can_start(const JavaNames& names, const fs::path& classes) {
  if (names.main_class.empty() || !names.needs_java_25) return !names.main_class.empty();
  // A class file opens with four fixed bytes, and then a minor and a major version of two each. The
  // minor one is all ones under --enable-preview, where Java 21 has such mains too.
  constexpr unsigned char kMajorOfJava25 = 69;
  const Fd file =
      try_open(classes / (replace_all(names.main_class, ".", "/") + ".class"), O_RDONLY);
  const std::string start = file ? read_start(file, {8}) : "";
  return start.size() == 8 &&
         (static_cast<unsigned char>(start[7]) >= kMajorOfJava25 || start[5] != 0);
}

}  // namespace spar
