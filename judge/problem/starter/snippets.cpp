#include "problem/starter/snippets.hpp"

namespace spar {
namespace {

constexpr std::string_view kHelperPrefix = "define ";

std::string with_values(std::string_view text, const Snippets::Values& values) {
  return fill_placeholders(text, "{", "}", [&](const std::string& name) {
    const auto found = values.find(name);
    return found == values.end() ? std::nullopt : std::optional(found->second);
  });
}

}  // namespace

Snippets::Snippets(const std::map<std::string, std::string>& table, const Strings& prefixes)
    : table_(table) {
  for (const std::string& prefix : prefixes) {
    for (const auto& [key, code] : table) {
      if (key.starts_with(prefix)) table_[key.substr(prefix.size())] = code;
    }
  }
}

std::string Snippets::fill(const std::string& key, const Values& values,
                           const std::vector<Values>& items) const {
  auto found = values.contains("kind") ? table_.find(key + ' ' + values.at("kind")) : table_.end();
  if (found == table_.end()) found = table_.find(key);
  if (found == table_.end()) throw CannotRead();
  const std::string text =
      fill_placeholders(found->second, "[[", "]]", [&](const std::string& part) {
        std::string repeated;
        for (const Values& item : items) repeated += with_values(part, item);
        return repeated;
      });
  Strings lines;
  for (const std::string_view line : split(text, '\n')) {
    lines.push_back(trim(line) == "{body}"
                        ? indent_lines(values.contains("body") ? values.at("body") : "",
                                       line.substr(0, line.find('{')))
                        : with_values(line, values));
    if (lines.back().ends_with('\n')) lines.back().pop_back();
  }
  return join(lines, "\n");
}

bool Snippets::reserves(const std::string& name) const {
  return has(std::string(kHelperPrefix) + name) ||
         (has("reserved") && has_word(table_.at("reserved"), name));
}

void Snippets::define_helpers(const std::string& code, Strings& defined,
                              std::string& definitions) const {
  for (const auto& [key, definition] : table_) {
    if (!key.starts_with(kHelperPrefix) || is_one_of(key, defined) ||
        !has_word(code, key.substr(kHelperPrefix.size()))) {
      continue;
    }
    defined.push_back(key);
    define_helpers(definition, defined, definitions);
    definitions += definition + '\n';
  }
}

std::string Snippets::with_helpers(const std::string& code) const {
  Strings defined;
  std::string definitions;
  define_helpers(code, defined, definitions);
  return definitions + (definitions.empty() ? "" : "\n") + code;
}

std::string indent_lines(std::string_view text, std::string_view indent) {
  std::string result;
  for (const std::string_view line : split(text, '\n')) {
    result.append(line.empty() ? "" : indent).append(line) += '\n';
  }
  return result;
}

}  // namespace spar
