#include "diagnose/source/declared_variables.hpp"

#include <algorithm>

namespace spar {
namespace {

/// The token after the type that starts at `at`.
std::size_t end_of_type(const Code& code, std::size_t at) {
  while (true) {
    const std::size_t next = code.end_of_template_arguments(at + 1);
    if (next > at + 1) {
      at = next + 1;
    } else if (code[at] == "[" && code[at + 1] == "]") {
      at += 2;
    } else if (code[at] == "::" ||
               (code.is_name(at) && (code.starts_declaration(at) || code[at + 1] == "::") &&
                (code[at + 1] != "[" || code.is_name(end_of_indices(code, at) + 1)))) {
      ++at;
    } else {
      return at;
    }
  }
}

DeclaredVariable read_type(const Code& code, std::size_t first, std::size_t end) {
  DeclaredVariable declared{
      .type = first, .name = 0, .scope_end = code.size(), .number_type = "", .rank = 0};
  for (std::size_t at = first; at < end; ++at) {
    if (code.is(at, {"int", "long", "ll", "ull", "char", "short", "unsigned", "size_t", "int64_t",
                     "bool", "float", "double", "string"})) {
      declared.number_type = code[at];
    } else if (code.is_name(at) && !code.is(at, {"const", "static", "final", "std", "vector"})) {
      declared.number_type = "";
      break;
    }
    declared.rank += code.is(at, {"vector", "string", "["}) ? 1 : 0;
  }
  if (const std::size_t open = code.enclosing(first); open != code.size()) {
    const std::size_t close = code.partner(open);
    declared.scope_end = code[open] == "(" ? code.end_of_statement(close + 1) : close;
  }
  return declared;
}

}  // namespace

DeclaredVariables::DeclaredVariables(const Code& code) : code_(code) {
  for (std::size_t at = 0; at < code.size(); ++at) {
    const std::size_t open = code.enclosing(at);
    // In parentheses, `a * b` and `a && b` are seldom variables.
    const bool is_parameter = code.is(at - 1, {"(", ","}) && code[open] == "(" &&
                              (code[open - 1] == "for" || code[code.partner(open) + 1] == "{") &&
                              !code.is(open - 1, {"if", "while", "switch"});
    if ((at == 0 || code.starts_statement(at) || is_parameter) && code.starts_declaration(at))
      read_declaration(at);
  }
}

void DeclaredVariables::read_declaration(std::size_t type) {
  std::size_t at = end_of_type(code_, type);
  const DeclaredVariable base = read_type(code_, type, at);
  // Each parameter has a type of its own.
  const std::size_t open = code_.enclosing(type);
  const bool may_have_more = code_[open] != "(" || code_[open - 1] == "for";
  for (bool has_more = true; has_more; has_more = may_have_more && code_[at++] == ",") {
    DeclaredVariable declared = base;
    for (; code_.is(at, {"*", "&", "&&"}); ++at) declared.rank += code_[at] == "*" ? 1 : 0;
    const bool is_function =
        code_[at + 1] == "(" && !code_.is(code_.partner(at + 1) + 1, {",", ";"});
    if (!code_.is_name(at) || is_function) return;
    declared.name = at;
    declared.rank += count_indices(code_, at);
    by_name_[code_[at]].push_back(all_.size());
    all_.push_back(declared);
    while (at < code_.size() && !code_.is(at, {",", ";", ")", ":", "}"}))
      at = std::max(at, code_.partner(at)) + 1;
  }
}

const DeclaredVariable* DeclaredVariables::visible(std::string_view name, std::size_t at) const {
  const auto known = by_name_.find(name);
  if (known == by_name_.end()) return nullptr;
  const auto innermost = std::find_if(
      known->second.rbegin(), known->second.rend(),
      [&](std::size_t index) { return all_[index].name <= at && at <= all_[index].scope_end; });
  return innermost != known->second.rend() ? &all_[*innermost] : nullptr;
}

std::size_t end_of_indices(const Code& code, std::size_t name) {
  while (code[name + 1] == "[") name = code.partner(name + 1);
  return name;
}

int count_indices(const Code& code, std::size_t name) {
  int count = 0;
  for (; code[name + 1] == "["; name = code.partner(name + 1)) ++count;
  return count;
}

}  // namespace spar
