#include "toolchain/warm/written_files.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace spar {
namespace {

/// What a file's name says that it holds.
enum class FileKind { kInput, kUnknown, kOutput, kLog };

FileKind kind_of_file(const std::string& path) {
  std::string words = to_lower(path);
  std::ranges::replace_if(words, std::not_fn(is_letter), ' ');
  const auto has_any = [&](const Strings& wanted) {
    return std::ranges::any_of(wanted, [&](const auto& word) { return has_word(words, word); });
  };
  if (has_any({"log", "debug", "err", "error", "errors", "seed"})) return FileKind::kLog;
  if (has_any({"out", "output", "ans", "answer", "expected", "sol"})) return FileKind::kOutput;
  return has_any({"in", "inp", "input", "inputs"}) ? FileKind::kInput : FileKind::kUnknown;
}

bool is_status_message(std::string_view printed, const std::string& file) {
  return contains(printed, file) ||
         contains_any(to_lower(printed),
                      {"generat", "creat", "writ", "wrote", "saved", "done", "success"});
}

}  // namespace

std::optional<std::string> likeliest_input(const WrittenFiles& files, std::string_view printed) {
  std::optional<std::string> best;
  FileKind best_kind = FileKind::kLog;
  for (const auto& [path, content] : files) {
    if (kind_of_file(path) >= best_kind || trim(content).empty()) continue;
    best = path;
    best_kind = kind_of_file(path);
  }
  if (!best || trim(printed).empty() || best_kind == FileKind::kInput) return best;
  return best_kind == FileKind::kUnknown && is_status_message(printed, *best) ? best : std::nullopt;
}

std::optional<std::string> likeliest_output(const WrittenFiles& files, std::string_view printed) {
  if (!trim(printed).empty()) return std::nullopt;
  for (const FileKind kind : {FileKind::kOutput, FileKind::kUnknown}) {
    for (const auto& [path, content] : files) {
      if (kind_of_file(path) == kind) return path;
    }
  }
  return std::nullopt;
}

}  // namespace spar
