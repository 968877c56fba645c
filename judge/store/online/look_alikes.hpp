#pragma once

#include <map>

#include "support/text.hpp"

// Names that a reader could not tell apart, by Unicode's tables of confusable characters (UTS 39).

namespace spar::online {

/// Whether it has a character that shows nothing, other than the plain space.
bool has_blank_character(const std::string& name);

/// Equal for texts that differ only in the case of their letters.
std::u16string caseless(const std::string& name);

class LookAlikes {
 public:
  explicit LookAlikes(const Strings& names);

  void add(const std::string& name);
  /// One of the names that looks like `name`, in either letter case.
  std::optional<std::string> find(const std::string& name) const;

 private:
  /// Each name, by its skeleton.
  std::map<std::u16string, std::string> as_written_;
  std::map<std::u16string, std::string> in_lower_case_;
};

}  // namespace spar::online
