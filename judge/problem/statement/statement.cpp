#include "problem/statement/statement.hpp"

#include <fmt/format.h>

#include "support/decode.hpp"
#include "support/fs/files.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

/// 10⁶ for 1000000, and 2·10⁵ for 200000: nobody should have to count zeros.
std::string readable(const std::string& value) {
  constexpr std::size_t kFewestZeros = 4;
  if (value.size() <= kFewestZeros || !is_digit(value[0]) ||
      value.find_first_not_of('0', 1) != std::string::npos) {
    return value;
  }
  return (value[0] == '1' ? "10" : value.substr(0, 1) + "·10") +
         superscript(std::to_string(value.size() - 1));
}

std::string read_filled(const fs::path& file, const Problem& problem) {
  if (file.empty()) return "";
  const auto constraint = [&](const std::string& name) -> std::optional<std::string> {
    for (const auto& [key, value] : problem.constraints) {
      if (key == name) return readable(value);
    }
    return std::nullopt;
  };
  return fill_placeholders(problem.with_constants(read_text(file, mebibytes(1))), "{{", "}}",
                           constraint);
}

}  // namespace

std::string read_statement(const Problem& problem) {
  if (!problem.teaching.composed_statement.empty()) return problem.teaching.composed_statement;
  std::string text = read_filled(problem.teaching.statement, problem);
  if (problem.teaching.statement.extension() != ".tex") return text;
  // BAPCtools has this command.
  const std::string seconds =
      problem.time_rule ? "?" : fmt::to_string(in_seconds(problem.budget.time));
  return markdown_from_tex(
      replace_all(replace_all(text, "\\timelimit{}", seconds), "\\timelimit", seconds));
}

std::string read_editorial(const Problem& problem) {
  return read_filled(problem.teaching.editorial, problem);
}

Strings read_hints(const Problem& problem) {
  const std::string text = read_filled(problem.teaching.hints, problem);
  Strings hints(1);
  for (const std::string_view line : split(text, '\n')) {
    if (line.starts_with("## ")) {
      hints.emplace_back();
    } else if (!hints.back().empty() || !trim(line).empty()) {
      hints.back().append(line) += '\n';
    }
  }
  std::erase(hints, "");
  return hints;
}

std::vector<Sample> read_samples(const Problem& problem,
                                 const std::function<std::string(const fs::path&)>& text_of) {
  const fs::path& folder = problem.teaching.samples_folder;
  std::vector<Sample> samples;
  for (const Case& files : problem.cases.samples) {
    const auto shown = [&](const fs::path& judged, const Strings& endings) {
      for (const std::string& ending : endings) {
        const fs::path stand_in = fs::path(files.input).replace_extension(ending);
        if (!folder.empty() && is_file(stand_in)) return text_of(stand_in);
      }
      return judged.empty() ? "" : text_of(judged);
    };
    samples.push_back({files.name, shown(files.input, {".in.statement"}),
                       shown(files.answer, {".ans.statement", ".out"}),
                       shown({}, {".interaction"})});
  }
  if (!is_folder(folder)) return samples;
  for (const fs::path& file : list_folder(folder)) {
    if (file.extension() != ".interaction" || is_file(fs::path(file).replace_extension(".in")))
      continue;
    samples.push_back({.name = "sample" / file.stem(), .interaction = text_of(file)});
  }
  return samples;
}

}  // namespace spar
