#pragma once

#include "support/text.hpp"

namespace spar::online {

/// A table of users, as a teacher has it.
struct ClassList {
  static constexpr std::size_t kMostRows = 2000;

  /// A cell that is not given is empty.
  struct Row {
    std::size_t line = 0;
    std::string name{};
    std::string full_name{};
    std::string group{};
    std::string password{};
  };

  std::vector<Row> rows{};
  /// The headings that mean nothing to spar.
  Strings ignored_columns{};
};

/// Reads CSV as spreadsheets save it: with commas, semicolons or tabs, a byte-order mark, titles
/// above the headings, and empty rows. InputError, which names the line, if it is no such table.
ClassList read_class_list(std::string_view text);

}  // namespace spar::online
