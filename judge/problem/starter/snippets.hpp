#pragma once

#include <exception>
#include <map>

#include "support/text.hpp"

namespace spar {

/// The language has no snippet for a part of the input, or no snippet could read that part.
struct CannotRead : std::exception {};

/// A language's "shape_reading" table. docs/reference/languages.md describes it.
class Snippets {
 public:
  /// The text for each placeholder. "kind" also chooses the snippet: "next word" before "next".
  using Values = std::map<std::string, std::string>;

  /// A key that begins with one of the `prefixes` replaces the key without it.
  Snippets(const std::map<std::string, std::string>& table, const Strings& prefixes);

  bool has(const std::string& key) const { return table_.contains(key); }

  /// The text between [[ and ]] is repeated for each of `items`. CannotRead if there is no snippet.
  std::string fill(const std::string& key, const Values& values,
                   const std::vector<Values>& items = {}) const;

  /// Whether a variable must not have this name.
  bool reserves(const std::string& name) const;

  /// `code`, after the definitions of the helpers that it uses.
  std::string with_helpers(const std::string& code) const;

 private:
  void define_helpers(const std::string& code, Strings& defined, std::string& definitions) const;

  std::map<std::string, std::string> table_;
};

/// Each line of `text` that is not empty gets `indent` before it. Each gets a newline after it.
std::string indent_lines(std::string_view text, std::string_view indent);

}  // namespace spar
