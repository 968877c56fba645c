#include <algorithm>
#include <array>
#include <set>

#include "shape/infer/stages.hpp"
#include "support/unicode.hpp"

namespace spar::shape {
namespace {

using Words = std::vector<std::string_view>;

/// A long run of 0 and 1 is a word. 1000 is a number all the same.
bool are_bits(const Words& tokens) {
  const auto is_bits = [](std::string_view token) {
    return token.find_first_not_of("01") == std::string_view::npos;
  };
  const auto is_telling = [](std::string_view token) {
    return token.size() >= 4 && std::ranges::count(token, '1') >= 2;
  };
  return std::ranges::all_of(tokens, is_bits) && std::ranges::any_of(tokens, is_telling);
}

/// Nothing unless all are numbers that a field can hold.
std::optional<int> places_of(const Words& tokens) {
  constexpr std::size_t kMostPlaces = 15;
  std::size_t places = 0;
  for (const std::string_view token : tokens) {
    const std::size_t point = token.find('.');
    if (point == std::string_view::npos ? plain_integer(token) == kMissing : !looks_numeric(token))
      return std::nullopt;
    if (point != std::string_view::npos) places = std::max(places, token.size() - point - 1);
  }
  const int kept = static_cast<int>(std::min(places, kMostPlaces));
  const auto fits = [&](std::string_view token) { return scaled_number(token, kept).has_value(); };
  return kept == 0 || std::ranges::all_of(tokens, fits) ? std::optional(kept) : std::nullopt;
}

/// A few names that come again and again.
std::optional<Strings> keywords_among(const Words& tokens) {
  constexpr std::size_t kMostKeywords = 8;
  const auto is_name = [](std::string_view word) {
    return std::ranges::all_of(word, is_word) && std::set(word.begin(), word.end()).size() >= 2 &&
           !is_digit(word[0]);
  };
  std::set<std::string_view> words;
  for (const std::string_view token : tokens) {
    if (words.insert(token).second && (words.size() > kMostKeywords || !is_name(token)))
      return std::nullopt;
  }
  if (tokens.size() < (words.size() == 1 ? 2 : 2 * words.size())) return std::nullopt;
  return Strings(words.begin(), words.end());
}

/// Shrinking prefers the first symbols, so those should read best.
int rank_of_symbol(const std::string& symbol) {
  const char c = symbol[0];
  if (is_letter(c)) return c == to_lower(c) ? 0 : 1;
  if (is_digit(c)) return 2;
  return c == '.' ? 3 : c > ' ' ? 4 : 5;
}

bool is_formula(std::string_view word) {
  return std::ranges::any_of(word, is_digit) && !looks_numeric(word) &&
         word.find_first_of(":/+(=,-", 1) != std::string_view::npos;
}

/// Whether `holds` is true of all the lines of some type, and not of all the lines.
bool tells_apart(const std::map<std::string, Rows>& types, const Rows& rows,
                 const std::function<bool(const Row*)>& holds) {
  return !std::ranges::all_of(rows, holds) && std::ranges::any_of(types, [&](const auto& type) {
    return std::ranges::all_of(type.second, holds);
  });
}

/// Whether the first two values look like the edges of a simple graph.
bool look_like_edges(const Rows& rows) {
  std::set<std::tuple<const Row*, std::string_view, std::string_view>> edges;
  return std::ranges::all_of(rows, [&](const Row* row) {
    const auto tokens = row->line->tokens;
    return tokens[0] != tokens[1] && edges.emplace(row->earlier, tokens[0], tokens[1]).second;
  });
}

/// Whether an earlier number, which does not count the lines, limits both their first values.
bool are_within_one_number(const Outline& outline, const Rows& rows) {
  const std::size_t step = rows.front()->step;
  return std::ranges::any_of(possible_counts(outline, rows, 0), [&](const Count& count) {
    const auto is_within = [&](const Row* row) {
      return std::max((*row)[value_at(step, 0)], (*row)[value_at(step, 1)]) <=
             count.expression.evaluate(*row);
    };
    return count.expression.field > kPosition && count.expression != outline[step - 1].count &&
           std::ranges::all_of(rows, is_within);
  });
}

bool are_type_numbers(const std::map<std::string, Rows>& types, const Outline& outline,
                      const Rows& rows) {
  const Integer least = plain_integer(types.begin()->first);
  const Integer most = plain_integer(types.rbegin()->first);
  if (least < 0 || least > 1 || most - least + 1 != std::ssize(types) || most > 5) return false;
  const std::size_t step = rows.front()->step;
  const bool follows_list =
      std::any_of(outline.begin(), outline.begin() + std::ptrdiff_t(step - 1), [](const Step& one) {
        return one.kind == Step::Kind::kList || one.kind == Step::Kind::kEnd;
      });
  const bool is_counted_plainly = !outline[step - 1].count || outline[step - 1].count->field;
  const auto is_loop = [](const Row* row) { return row->line->tokens[0] == row->line->tokens[1]; };
  const bool has_no_loop = std::ranges::none_of(rows, is_loop);
  const bool may_be_edges =
      types.size() > 2
          ? has_no_loop || (!follows_list && are_within_one_number(outline, rows))
          : !follows_list && (rows.front()->width() == 2 ? has_no_loop : look_like_edges(rows));
  if (!is_counted_plainly || may_be_edges) return false;
  const auto is_range = [&](const Row* row) {
    return (*row)[value_at(step, 0)] <= (*row)[value_at(step, 1)];
  };
  return rows.size() >= 2 * types.size() &&
         (types.size() == 2 || !std::ranges::all_of(rows, is_range));
}

}  // namespace

bool has_types(const Outline& outline, const Rows& rows) {
  const std::size_t step = rows.front()->step;
  const std::size_t width = rows.front()->width();
  const bool is_whole_block = step > 0 && outline[step - 1].kind == Step::Kind::kRepeat &&
                              outline[step + 1].kind == Step::Kind::kEnd;
  const auto types = is_whole_block && width >= 2 ? rows_by_tag(rows) : std::nullopt;
  if (!types || types->size() < 2 || types->size() == rows.size()) return false;
  if (looks_numeric(types->begin()->first) ? !are_type_numbers(*types, outline, rows)
                                           : 2 * rows.size() < 3 * types->size()) {
    return false;
  }
  const std::vector<Count> counts = possible_counts(outline, rows, 0);
  for (std::size_t column = 1; column < width; ++column) {
    const FieldId own = value_at(step, column);
    std::vector<FieldId> limits{value_at(step, std::min(column + 1, width - 1))};
    for (const Count& count : counts) {
      if (count.expression.field > kPosition && count.expression != outline[step - 1].count)
        limits.push_back(*count.expression.field);
    }
    const auto tells = [&](FieldId limit) {
      return tells_apart(*types, rows, [&](const Row* row) {
        return (*row)[own] != kMissing && (*row)[own] <= (*row)[limit];
      });
    };
    const auto is_positive = [&](const Row* row) { return (*row)[own] > 0; };
    if (std::ranges::any_of(limits, tells) ||
        (rows.size() >= 3 * types->size() && tells_apart(*types, rows, is_positive))) {
      return true;
    }
  }
  return false;
}

bool have_unknown_syntax(const Rows& rows, const Pattern& pattern) {
  // Text with nearly every character is not likely to follow any syntax.
  constexpr std::size_t kManyCharacters = 60;
  if (pattern.kind != Pattern::Kind::kSingles && pattern.kind != Pattern::Kind::kText) return false;
  Words lines;
  std::size_t odd = 0;
  for (const Row* row : rows) {
    const auto tokens = row->line->tokens;
    const bool is_mixed =
        pattern.kind == Pattern::Kind::kText && std::ranges::any_of(tokens, looks_numeric);
    odd += is_mixed || std::ranges::any_of(tokens, is_formula) ? 1 : 0;
    lines.push_back(row->line->text);
  }
  return 2 * odd > rows.size() && characters_in(lines).symbols.size() < kManyCharacters;
}

Field whole_lines_of(const Rows& rows) {
  std::set<std::string_view> lines;
  for (const Row* row : rows) lines.insert(trim(row->line->text));
  Field field{.type = Field::Type::kKeyword, .symbols = {lines.begin(), lines.end()}};
  std::ranges::stable_sort(field.symbols, {}, &std::string::size);
  return field;
}

Field characters_in(const std::vector<std::string_view>& texts) {
  std::array<bool, 128> has_ascii{};
  std::set<std::string> characters;
  for (std::string_view text : texts) {
    while (!text.empty()) {
      const std::string_view first = is_ascii(text[0]) ? text.substr(0, 1) : first_character(text);
      if (!is_ascii(text[0]) || !std::exchange(has_ascii.at(std::size_t(text[0])), true))
        characters.emplace(first);
      text.remove_prefix(first.size());
    }
  }
  Field field{.type = Field::Type::kCharacter, .symbols = {characters.begin(), characters.end()}};
  std::ranges::stable_sort(field.symbols, {}, rank_of_symbol);
  return field;
}

Field field_for(const Words& tokens, bool is_alone_on_line) {
  const std::optional<int> places = places_of(tokens);
  if (places && !(is_alone_on_line && are_bits(tokens))) return {.places = *places};
  if (auto keywords = keywords_among(tokens))
    return {.type = Field::Type::kKeyword, .symbols = std::move(*keywords)};
  return characters_in(tokens);
}

}  // namespace spar::shape
