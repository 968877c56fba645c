#include "store/online/class_list.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "support/csv.hpp"
#include "support/error.hpp"
#include "support/unicode.hpp"

namespace spar::online {
namespace {

enum class Heading {
  kOther,
  kUserName,
  kName,
  kFullName,
  kFirstName,
  kLastName,
  kGroup,
  kClass,
  kPassword
};

/// Spreadsheets and web pages leave these at the ends of cells, or in place of a space.
std::string tidied(std::string_view cell) {
  std::string text(cell);
  for (const char* invisible : {"\uFEFF", "\u200B"}) text = replace_all(text, invisible, "");
  for (const char* space : {"\u00A0", "\u202F", "\u3000"}) text = replace_all(text, space, " ");
  return std::string(trim(text));
}

std::string single_spaced(std::string text) {
  std::ranges::replace_if(text, is_space, ' ');
  const auto is_run = [](char left, char right) { return left == ' ' && right == ' '; };
  text.erase(std::unique(text.begin(), text.end(), is_run), text.end());
  return std::string(trim(text));
}

Heading heading_in(const std::string& cell) {
  using enum Heading;
  static const std::map<std::string, Heading> kHeadings{
      {"name", kName},         {"username", kUserName},   {"login", kUserName},
      {"fullname", kFullName}, {"firstname", kFirstName}, {"givenname", kFirstName},
      {"lastname", kLastName}, {"surname", kLastName},    {"familyname", kLastName},
      {"group", kGroup},       {"groups", kGroup},        {"class", kClass},
      {"password", kPassword}};
  std::string word = to_lower(cell);
  std::erase_if(word, [](char c) { return is_ascii(c) && !is_letter(c) && !is_digit(c); });
  const auto found = kHeadings.find(word);
  return found != kHeadings.end() ? found->second : kOther;
}

/// The rows from the headings on, by one guess at the separator.
struct HeadedTable {
  std::vector<CsvRow> rows{};
  std::multimap<Heading, std::size_t> columns{};

  HeadedTable(std::string_view text, char separator) {
    for (CsvRow& row : read_csv(text, separator)) {
      std::ranges::transform(row.cells, row.cells.begin(), tidied);
      const auto is_name = [](const std::string& cell) {
        return heading_in(cell) == Heading::kName || heading_in(cell) == Heading::kUserName;
      };
      if (!rows.empty() || std::ranges::any_of(row.cells, is_name)) rows.push_back(std::move(row));
    }
    for (std::size_t index = 0; !rows.empty() && index < rows.front().cells.size(); ++index) {
      const Heading heading = heading_in(rows.front().cells[index]);
      if (heading != Heading::kOther) columns.emplace(heading, index);
    }
  }

  std::string cell(const CsvRow& row, Heading heading) const {
    const auto found = columns.find(heading);
    return found != columns.end() && found->second < row.cells.size() ? row.cells[found->second]
                                                                      : "";
  }
};

HeadedTable likeliest_table(std::string_view text) {
  HeadedTable best(text, ',');
  const auto merit = [](const HeadedTable& table) {
    return std::pair(table.columns.size(), table.rows.empty() ? 0 : table.rows[0].cells.size());
  };
  for (const char separator : {';', '\t', '|'}) {
    HeadedTable other(text, separator);
    if (!other.rows.empty() && merit(other) > merit(best)) best = std::move(other);
  }
  if (best.rows.empty()) {
    throw InputError(
        "the list has no column called \"name\". Above the users, put a row of headings such as: "
        "name, full name, group, password");
  }
  for (const auto& [heading, index] : best.columns) {
    if (best.columns.count(heading) == 1) continue;
    throw InputError(fmt::format("line {}: two columns are called \"{}\"", best.rows[0].line,
                                 best.rows[0].cells[index]));
  }
  return best;
}

void check_form(const CsvRow& row, std::size_t width) {
  const auto refuse = [&](const char* complaint) {
    throw InputError(fmt::format("line {}: {}", row.line, complaint));
  };
  if (row.is_unclosed) refuse("a quote is opened and never closed");
  for (std::size_t index = 0; index < row.cells.size(); ++index) {
    if (contains(row.cells[index], "\uFFFD"))
      refuse("a letter has been lost. Save the list as \"CSV UTF-8\", and import that.");
    if (index >= width && !row.cells[index].empty())
      refuse("it has more cells than there are headings. Put quotes around a cell with a comma.");
  }
}

ClassList::Row user_in(const CsvRow& row, const HeadedTable& table) {
  using enum Heading;
  const auto cell = [&](Heading heading) { return single_spaced(table.cell(row, heading)); };
  // Beside a user name, a name is what the person is called.
  const bool has_user_name = table.columns.contains(kUserName);
  std::string full_name = cell(kFullName);
  if (full_name.empty() && has_user_name) full_name = cell(kName);
  if (full_name.empty()) full_name = single_spaced(cell(kFirstName) + ' ' + cell(kLastName));
  return {row.line, cell(has_user_name ? kUserName : kName), full_name,
          cell(table.columns.contains(kGroup) ? kGroup : kClass), table.cell(row, kPassword)};
}

}  // namespace

ClassList read_class_list(std::string_view text) {
  const HeadedTable table = likeliest_table(text);
  const Strings& headings = table.rows.front().cells;
  ClassList list;
  for (const std::string& heading : headings) {
    if (!heading.empty() && heading_in(heading) == Heading::kOther)
      list.ignored_columns.push_back(heading);
  }
  for (const CsvRow& row : table.rows) {
    check_form(row, headings.size());
    // A rule has no letter or digit, and lists that were pasted together repeat their headings.
    if (std::ranges::none_of(join(row.cells, ""), is_word) || row.cells == headings) continue;
    if (list.rows.size() == ClassList::kMostRows)
      throw InputError(fmt::format("a list may have up to {} users", ClassList::kMostRows));
    const std::string& name = list.rows.emplace_back(user_in(row, table)).name;
    if (contains(name + ' ', ": ")) {
      throw InputError(
          fmt::format("line {}: \"{}\" looks like a note, not a name. Remove that line.", row.line,
                      without_middle(name, 60)));
    }
  }
  if (list.rows.empty()) throw InputError("the list has headings, but no user");
  return list;
}

}  // namespace spar::online
