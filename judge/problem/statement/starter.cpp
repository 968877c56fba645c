#include "problem/statement/starter.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace spar {
namespace {

std::string reading_code(const std::vector<InputPart>& input, const Language& language) {
  if (!starter_reads(input, language)) return "";
  const auto begin = language.reading.find("begin");
  std::string code = begin == language.reading.end() ? "" : begin->second + '\n';
  for (const InputPart& part : input) {
    const std::string& snippet = language.reading.at(part.type);
    code += replace_all(replace_all(snippet, "{count}", part.count), "{name}", part.name) + '\n';
  }
  return code;
}

}  // namespace

bool starter_reads(const std::vector<InputPart>& input, const Language& language) {
  const auto is_known = [&](const InputPart& part) { return language.reading.contains(part.type); };
  return !input.empty() && std::all_of(input.begin(), input.end(), is_known);
}

std::string starter_for(const std::vector<InputPart>& input, const Language& language,
                        const std::string& model) {
  std::string code = reading_code(input, language);
  std::string source;
  for (const std::string_view line : split(model, '\n')) {
    if (!contains(line, kReadingMark)) {
      source.append(line) += '\n';
      continue;
    }
    const std::string_view indent = line.substr(0, line.find_first_not_of(" \t"));
    for (const std::string_view step : split(code, '\n')) {
      source += fmt::format("{}{}\n", step.empty() ? "" : indent, step);
    }
    // The comment stays, as a place to start from.
    source += replace_all(line, kReadingMark, "Your solution goes here.") + '\n';
    code.clear();
  }
  return source;
}

}  // namespace spar
