#include "diagnose/shrink/lists.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <numeric>

#include "kmp.hpp"
#include "support/text.hpp"

namespace spar {
namespace {

using Offsets = std::vector<std::size_t>;

/// A line with more numbers than this holds data, not counts.
constexpr std::size_t kMostInHeader = 5;
constexpr std::size_t kMostHeaders = 24;

/// Reads a text by its lines.
class Lines {
 public:
  explicit Lines(std::string_view text) : text_(text) {
    for (std::size_t at = 0; at < text.size();
         at = std::min(text.find('\n', at), text.size() - 1) + 1) {
      starts_.push_back(at);
    }
    starts_.push_back(text.size());
  }

  std::size_t size() const { return starts_.size() - 1; }
  std::size_t start(std::size_t line) const { return starts_[line]; }

  /// Without its line feed.
  std::string_view operator[](std::size_t line) const {
    const std::string_view whole = text_.substr(start(line), start(line + 1) - start(line));
    return whole.substr(0, whole.find('\n'));
  }

  /// The numbers in a line that may be counts.
  std::vector<Number> header(std::size_t line) const {
    auto numbers = numbers_in(text_.substr(0, start(line + 1)), start(line), kMostInHeader + 1);
    numbers.resize(numbers.size() > kMostInHeader ? 1 : numbers.size());
    return numbers;
  }

  /// The bounds of `count` records from line `first` on, each as long as `length` says.
  template <typename Length>
  std::optional<Offsets> records(std::size_t first, std::uint64_t count,
                                 const Length& length) const {
    if (first > size() || count == 0 || count > size() - first) return std::nullopt;
    Offsets bounds{start(first)};
    for (std::size_t line = first; bounds.size() <= count; bounds.push_back(start(line))) {
      const std::uint64_t lines = line < size() ? length(line) : 0;
      if (lines == 0 || lines > size() - line) return std::nullopt;
      line += lines;
    }
    return bounds;
  }

  Offsets tokens(std::size_t line) const {
    const std::string_view text = (*this)[line];
    Offsets bounds;
    for (std::size_t at = 0; at < text.size(); ++at) {
      if (text[at] != ' ' && (at == 0 || text[at - 1] == ' ')) bounds.push_back(start(line) + at);
    }
    bounds.push_back(start(line) + text.size());
    return bounds;
  }

  Offsets characters(std::size_t line) const { return run_of(start(line), (*this)[line].size()); }

  static Offsets run_of(std::size_t first, std::size_t count) {
    Offsets bounds(count + 1);
    std::iota(bounds.begin(), bounds.end(), first);
    return bounds;
  }

 private:
  std::string_view text_;
  Offsets starts_;
};

/// What a number in line `head` may count.
void add_counted_lines(const Lines& lines, std::size_t head, const Number& count,
                       std::vector<List>& lists) {
  const auto add = [&](const std::optional<Offsets>& bounds, bool must_end_text) {
    if (!bounds || (must_end_text && bounds->back() != lines.start(lines.size()))) return;
    const auto is_same = [&](const List& list) {
      return list.rows.front() == *bounds && list.count->start == count.start;
    };
    if (std::none_of(lists.begin(), lists.end(), is_same)) lists.push_back({{*bounds}, count});
  };
  const auto one_line = [](std::size_t) { return 1U; };
  if (count.value == 0) return;

  // Cases of equal length, and cases whose first line says how many more they have.
  const std::size_t rest = lines.size() - head - 1;
  add(lines.records(head + 1, count.value, [&](std::size_t) { return rest / count.value; }), true);
  for (std::size_t place = 0; place < 3; ++place) {
    for (std::uint64_t extra = 0; extra <= 3; ++extra) {
      const auto length = [&](std::size_t line) {
        const std::vector<Number> header = lines.header(line);
        return place < header.size() ? header[place].value + extra : 0;
      };
      add(lines.records(head + 1, count.value, length), true);
    }
  }
  // Single lines, of which a tree has one fewer: at the end, at once, or after a line of values.
  for (const std::uint64_t many : {count.value, count.value - 1}) {
    if (many > rest) continue;
    for (const std::size_t first : {lines.size() - many, head + 1, head + 2}) {
      add(lines.records(first, many, one_line), false);
    }
  }
}

/// The nearest number, up to `offset` in `line`, that could count this many things.
std::optional<Number> count_before(const Lines& lines, std::size_t line, std::size_t offset,
                                   std::size_t things) {
  for (const std::size_t slack : {0U, 1U}) {
    for (std::size_t back = 0; back <= std::min(line, kMostHeaders); ++back) {
      const std::vector<Number> header = lines.header(line - back);
      const auto found = std::find_if(header.rbegin(), header.rend(), [&](const Number& number) {
        return number.end <= offset && number.value == things + slack;
      });
      if (found != header.rend()) return *found;
    }
  }
  return std::nullopt;
}

/// A row alone and with the rows like it below, each with its count and without.
void add_row(const Lines& lines, std::size_t line, Offsets (Lines::*split)(std::size_t) const,
             std::vector<List>& lists) {
  List alone{{(lines.*split)(line)}, std::nullopt, split == &Lines::tokens};
  if (alone.size() == 0) return;
  List columns = alone;
  for (std::size_t below = line + 1; below < lines.size(); ++below) {
    Offsets row = (lines.*split)(below);
    if (row.size() != alone.rows.front().size()) break;
    columns.rows.push_back(std::move(row));
  }
  const auto add = [&](const std::optional<Number>& count) {
    alone.count = columns.count = count;
    if (columns.rows.size() > 1) lists.push_back(columns);
    lists.push_back(alone);
  };
  if (const auto count = count_before(lines, line, lines.start(line), alone.size())) add(count);
  add(std::nullopt);
}

/// The characters of `word`, wherever it stands in the text.
void add_copies(std::string_view text, std::string_view word, std::vector<List>& lists) {
  constexpr std::size_t kMostCopies = 16;
  if (word.size() < 2) return;
  List copies;
  for (const std::size_t at : kmp::find_all(text, word)) {
    if (!copies.rows.empty() && at < copies.rows.back().back()) continue;
    if (copies.rows.size() == kMostCopies) return;
    copies.rows.push_back(Lines::run_of(at, word.size()));
  }
  if (copies.rows.size() > 1) lists.push_back(std::move(copies));
}

}  // namespace

std::vector<Number> numbers_in(std::string_view text, std::size_t start, std::size_t most) {
  std::vector<Number> numbers;
  for (std::size_t end = start; start < text.size() && numbers.size() < most; start = ++end) {
    while (end < text.size() && !is_space(text[end])) ++end;
    Number number{start + (text[start] == '-' ? 1 : 0), end, 0};
    const auto read = std::from_chars(text.data() + number.start, text.data() + end, number.value);
    const bool is_plain = read.ec == std::errc() && read.ptr == text.data() + end &&
                          (text[number.start] != '0' || end == number.start + 1);
    if (is_plain) numbers.push_back(number);
  }
  return numbers;
}

std::string renumbered(std::string_view text, std::size_t start) {
  const std::vector<Number> numbers = numbers_in(text, start, text.size());
  std::map<std::uint64_t, std::uint64_t> ranks;
  for (const Number& number : numbers) ranks[number.value];
  std::uint64_t next = ranks.contains(0) ? 0 : 1;
  for (auto& [value, rank] : ranks) rank = next++;

  std::string result;
  std::size_t done = 0;
  for (const Number& number : numbers) {
    result += text.substr(done, number.start - done);
    result += std::to_string(ranks[number.value]);
    done = number.end;
  }
  return result += text.substr(done);
}

std::string List::keeping(std::string_view text, const std::vector<std::size_t>& kept) const {
  std::string result;
  std::size_t done = 0;
  if (count) {
    result = text.substr(0, count->start);
    result += std::to_string(count->value - (size() - kept.size()));
    done = count->end;
  }
  for (const Offsets& row : rows) {
    result += text.substr(done, row.front() - done);
    for (std::size_t first = 0, end = 1; first < kept.size(); first = end++) {
      while (end < kept.size() && kept[end] == kept[end - 1] + 1) ++end;
      result += text.substr(row[kept[first]], row[kept[end - 1] + 1] - row[kept[first]]);
    }
    while (is_spaced && result.ends_with(' ')) result.pop_back();
    done = row.back();
  }
  return result += text.substr(done);
}

std::vector<List> lists_of_lines(std::string_view text) {
  const Lines lines(text);
  std::vector<List> lists;
  for (std::size_t head = 0; head < std::min(lines.size(), kMostHeaders); ++head) {
    for (const Number& count : lines.header(head)) add_counted_lines(lines, head, count, lists);
    // In a long text, the numbers further down are data that would only mislead.
    if (lines.size() > kMostHeaders && head == 2) break;
  }
  if (const auto all = lines.records(0, lines.size(), [](std::size_t) { return 1U; })) {
    lists.push_back({{*all}});
  }
  return lists;
}

std::vector<List> lists_in_line(std::string_view text, std::size_t line) {
  const Lines lines(text);
  std::vector<List> lists;
  if (line >= lines.size()) return lists;
  const std::string_view content = lines[line];
  const Offsets tokens = lines.tokens(line);
  const std::size_t token_count = tokens.size() - 1;
  const bool is_numbers = numbers_in(content, 0, token_count).size() == token_count;

  if (token_count > 1) {
    // A line may begin with its own count.
    if (const auto count = count_before(lines, line, tokens[1], token_count - 1);
        count && count->start == tokens[0]) {
      lists.push_back({{{tokens.begin() + 1, tokens.end()}}, count, true});
    }
    if (is_numbers || token_count < content.size() / 2) add_row(lines, line, &Lines::tokens, lists);
    if (is_numbers) return lists;
  }
  add_copies(text, content, lists);
  const std::size_t period = kmp::period(content);
  if (period < content.size()) add_copies(text, content.substr(0, period), lists);
  add_row(lines, line, &Lines::characters, lists);
  if (period > 1 && 2 * period <= content.size()) {
    Offsets repeats = Lines::run_of(0, content.size() / period);
    for (std::size_t& bound : repeats) bound = lines.start(line) + bound * period;
    lists.push_back({{std::move(repeats)}});
  }
  return lists;
}

}  // namespace spar
