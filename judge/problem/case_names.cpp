#include "problem/case_names.hpp"

#include <algorithm>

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

/// Takes the last word that names a part out of `name`, with one separator beside it.
Part take_part_word(std::string& name) {
  for (std::size_t end = name.size(); end > 0; --end) {
    std::size_t start = end;
    while (start > 0 && is_in_word(name[start - 1])) --start;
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

}  // namespace

CaseFile read_case_path(const fs::path& path) {
  CaseFile file;
  fs::path folder;
  for (const fs::path& step : path.parent_path()) {
    const Part part = part_called(step);
    if (part == Part::kNone) folder /= step;
    if (part != Part::kNone) file.part = part;
  }

  fs::path last = path.filename();
  if (is_one_of(to_lower(last.extension().string()), {".txt", ".dat"})) last = last.stem();
  const std::string extension = to_lower(last.extension().string());
  std::string name = last;
  if (is_one_of(extension, {".a", ".ok", ".sol"})) {
    name = last.stem();
    file.part = Part::kAnswer;
  } else if (extension.size() > 1 && !is_digit(extension[1]) &&
             part_called(extension.substr(1)) == Part::kNone) {
    return {};  // Such as input.cpp.
  } else if (std::string rest = name; take_part_word(rest) != Part::kNone) {
    // In out/, a file called input1 is still an output.
    const Part own = take_part_word(name);
    if (file.part == Part::kNone) file.part = own;
  }
  file.name = folder / name;
  return file;
}

}  // namespace spar
