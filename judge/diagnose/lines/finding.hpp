#pragma once

#include <array>
#include <string>
#include <vector>

#include "toolchain/sources/source.hpp"

namespace spar {

/// A line of one of the author's own files. Line 0 stands for none.
struct Place {
  std::string file{};
  std::size_t line = 0;

  explicit operator bool() const { return line > 0; }
  bool operator==(const Place&) const = default;
  bool operator<(const Place& other) const {
    return file != other.file ? file < other.file : line < other.line;
  }
};

/// The text of the source itself or of one of its local files. Empty for any other name.
std::string_view text_of(const Source& source, const std::string& file);
std::string_view line_at(const Source& source, const Place& place);

enum class FindingKind { kCrash, kUndefined, kUninitialised, kHot, kStuck, kWarning, kPitfall };
inline constexpr std::array kFindingKindNames{"crash", "undefined", "uninitialised", "hot",
                                              "stuck", "warning",   "pitfall"};

/// How sure it is that a finding is the cause. kFurther is a fault that passing inputs have too.
enum class Confidence { kCertain, kLikely, kPossible, kFurther };
inline constexpr std::array kConfidenceNames{"certain", "likely", "possible", "further"};

/// What a diagnosis has found in the source. In an Explanation, all its text is printable.
struct Finding {
  FindingKind kind = FindingKind::kCrash;
  /// "heap-buffer-overflow", "IndexError", "endless-loop".
  std::string name{};
  /// The fault in words.
  std::string detail{};
  Place place{};
  Confidence confidence = Confidence::kLikely;
  /// What the line says.
  std::string text{};
};

using Findings = std::vector<Finding>;

/// A finding as it is shown: printable, of bounded length, and with the text of its line.
Finding presentable(Finding found, const Source& source);

/// The few that are worth showing, the likeliest cause first. Equals keep their order.
Findings ranked(Findings findings);

}  // namespace spar
