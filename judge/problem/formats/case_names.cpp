#include "problem/formats/folder_format.hpp"

#include <algorithm>
#include <utility>

#include "support/text.hpp"

namespace spar {
namespace {

using Part = CaseFile::Part;

constexpr std::string_view kSeparators = "._- ";

Part part_called(const std::string& word) {
  const std::string lower = to_lower(word);
  if (is_one_of(lower, {"in", "input", "inputs", "inp"})) return Part::kInput;
  if (is_one_of(lower, {"ans", "answer", "answers", "expected"})) return Part::kAnswer;
  return is_one_of(lower, {"out", "output", "outputs"}) ? Part::kOutput : Part::kNone;
}

bool is_in_word(char c) { return is_word(c) && !is_digit(c) && c != '_'; }

/// As the I of sampleInput does.
bool starts_hump(const std::string& name, std::size_t at) {
  return to_lower(name[at]) != name[at] && to_lower(name[at - 1]) == name[at - 1];
}

/// Takes the last word that names a part out of `name`, with one separator beside it.
Part take_part_word(std::string& name) {
  for (std::size_t end = name.size(); end > 0; --end) {
    std::size_t start = end;
    while (start > 0 && is_in_word(name[start - 1]) && (start == end || !starts_hump(name, start)))
      --start;
    if (const Part part = part_called(name.substr(start, end - start)); part != Part::kNone) {
      if (start > 0 && contains(kSeparators, name.substr(start - 1, 1))) {
        --start;
      } else if (end < name.size() && contains(kSeparators, name.substr(end, 1))) {
        ++end;
      }
      name.erase(start, end - start);
      return part;
    }
    end = std::max<std::size_t>(start, 1);
  }
  return Part::kNone;
}

/// "in" for "in1", "in1b" and "in_1".
std::string without_number(const std::string& word) {
  return word.substr(0, word.find_first_of("0123456789_-"));
}

/// Leaves a file's name without all that tells its part, and empty if it cannot belong to a case.
Part take_part(std::string& name) {
  const fs::path whole = name;
  const std::string extension = to_lower(whole.extension().string());
  if (is_one_of(extension, {".txt", ".dat", ".a", ".ok", ".sol"})) {
    name = whole.stem();
    if (extension != ".txt" && extension != ".dat") return Part::kAnswer;
  } else if (extension.size() > 1 && !is_digit(extension[1]) &&
             part_called(without_number(extension.substr(1))) == Part::kNone) {
    name.clear();  // Such as input.cpp.
    return Part::kNone;
  } else if (const std::string stem = to_lower(whole.stem().string());
             is_one_of(stem, {"i", "o"}) && extension.size() > 1 && is_digit(extension[1])) {
    name = extension.substr(1);
    return stem == "i" ? Part::kInput : Part::kOutput;
  }
  return take_part_word(name);
}

}  // namespace

CaseFile read_case_path(const fs::path& path) {
  CaseFile file;
  fs::path folder;
  for (const fs::path& step : path.parent_path()) {
    const Part part = part_called(step);
    if (part == Part::kNone) folder /= step;
    if (part != Part::kNone) file.part = part;
  }

  std::string name = path.filename();
  Part own = take_part(name);
  if (own == Part::kNone && name.empty()) return {};
  // As in expected_output.
  if (std::string rest = name; own == Part::kOutput && take_part_word(rest) == Part::kAnswer) {
    file.name_as_output = folder / std::exchange(name, rest);
    own = Part::kAnswer;
  }
  // In out/, a file called input1 is still an output.
  if (file.part == Part::kNone || own == Part::kAnswer) file.part = own;
  file.name = folder / name;
  return file;
}

}  // namespace spar
