#include "problem/starter/starter.hpp"

#include <algorithm>

#include "problem/cases/input_shape.hpp"
#include "problem/starter/reading_code.hpp"
#include "problem/starter/snippets.hpp"
#include "support/decode.hpp"
#include "support/fs/files.hpp"

namespace spar {
namespace {

/// problem.json's `input` comes first. And a shape describes a case's file, which is not what a
/// solution finds on its standard input if it talks with an interactor or must open a file.
bool is_read_by_shape(const Problem& problem) {
  return problem.teaching.input.empty() && !problem.interacts() &&
         (problem.named_files.input.empty() || problem.named_files.are_optional);
}

bool has_inner_blank_line(const shape::Example& example) {
  const std::string_view text = example.text;
  const auto lines = split(text.substr(0, text.find_last_not_of(" \t\n") + 1), '\n');
  return std::ranges::any_of(lines, [](std::string_view line) { return trim(line).empty(); });
}

void allow_blank_lines(shape::Shape& shape) {
  shape.root.body.insert(shape.root.body.begin(), {shape::Node::Kind::kBlankLine});
}

}  // namespace

std::optional<shape::Shape> shape_of_samples(const Problem& problem, Duration time_limit) {
  if (!is_read_by_shape(problem)) return std::nullopt;
  std::vector<shape::Example> examples;
  constexpr Bytes kMostText = kibibytes(256);
  Bytes total;
  for (const Case& sample : problem.cases.samples) {
    const Bytes size = size_of(open_input(sample.input));
    if (total + size > kMostText || sample.name.starts_with(kSaved)) continue;
    total += size;
    examples.push_back({sample.name, read_text(sample.input, kMostText)});
  }
  if (examples.empty()) return std::nullopt;
  std::optional<shape::Shape> found = shape::infer(examples, time_limit).shape;
  // A shape allows blank lines anywhere, but the code expects them only if the shape has one.
  if (found && std::ranges::any_of(examples, has_inner_blank_line)) allow_blank_lines(*found);
  return found;
}

std::optional<shape::Shape> shape_for_starter(const Problem& problem) {
  if (is_read_by_shape(problem) && !problem.inputs.shape.empty())
    return read_shape_file(problem.inputs.shape);
  return shape_of_samples(problem, std::chrono::seconds(3));
}

std::string reading_code(const std::optional<shape::Shape>& shape,
                         const std::vector<InputPart>& input, const Language& language) {
  if (shape) return reading_code(*shape, language);
  const auto is_known = [&](const InputPart& part) { return language.reading.contains(part.type); };
  if (input.empty() || !std::ranges::all_of(input, is_known)) return "";
  const auto begin = language.reading.find("begin");
  std::string code = begin == language.reading.end() ? "" : begin->second + '\n';
  for (const InputPart& part : input) {
    const std::string& snippet = language.reading.at(part.type);
    code += replace_all(replace_all(snippet, "{count}", part.count), "{name}", part.name) + '\n';
  }
  return code;
}

std::string starter_for(const std::string& model, std::string code) {
  std::string source;
  for (const std::string_view line : split(model, '\n')) {
    if (!contains(line, kReadingMark)) {
      source.append(line) += '\n';
      continue;
    }
    source += indent_lines(code, line.substr(0, line.find_first_not_of(" \t")));
    // The comment stays, as a place to start from.
    if (!contains(code, kSolutionComment))
      source += replace_all(line, kReadingMark, kSolutionComment) + '\n';
    code.clear();
  }
  return source;
}

}  // namespace spar
