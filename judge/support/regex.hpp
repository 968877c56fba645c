#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace spar {

/// A regular expression as Perl and Python write them.
class Regex {
 public:
  /// It is implicit, so that a table can be written with plain texts. InputError if it is not
  /// valid.
  Regex(const char* expression);

  /// What its named groups matched. A group that took no part is absent.
  using Groups = std::map<std::string, std::string>;

  /// Nothing unless it matches some part of `text`. A search that takes too many steps finds none.
  std::optional<Groups> search(std::string_view text) const;

  bool is_in(std::string_view text) const { return search(text).has_value(); }

 private:
  std::shared_ptr<void> compiled_;
};

}  // namespace spar
