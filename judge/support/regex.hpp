#pragma once

#include <regex.h>

#include <memory>
#include <string_view>

namespace spar {

/// A POSIX extended regular expression, in which \b is the edge of a word.
class Regex {
 public:
  /// It is implicit, so that a table can be written with plain texts.
  Regex(const char* expression);

  /// Whether it matches some part of `text`.
  bool is_in(std::string_view text) const;

 private:
  std::shared_ptr<regex_t> compiled_;
};

}  // namespace spar
