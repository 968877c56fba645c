#include "shape/infer/outline.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace spar::shape {
namespace {

/// The first lines of a long repeat are all looked at, and then ever fewer.
constexpr Integer kSampledLines = 24;

/// Follows an outline through one text.
class Follower {
 public:
  Follower(const Outline& outline, const Lines& lines, bool is_complete, Trace& trace)
      : outline_(outline), lines_(lines), is_complete_(is_complete), trace_(trace) {}

  /// Returns whether it got to the kEnd of the block that begins at `step`.
  bool follow_block(std::size_t step, Integer position, const Row* earlier) {
    for (; step < outline_.size(); ++step) {
      const Row row{next_ < lines_.size() ? &lines_[next_] : nullptr, step, position, earlier};
      const Step& own = outline_[step];
      if (own.kind == Step::Kind::kEnd) return true;
      if (own.kind == Step::Kind::kRepeat) {
        if (!follow_repeat(row)) return false;
        step = end_of(step);
        continue;
      }
      if (own.kind == Step::Kind::kList) {
        const Integer count = own.count->evaluate(row);
        if (count == 0) continue;
        if (count != static_cast<Integer>(row.width())) return misfit();
      }
      if (row.line == nullptr) return misfit();
      ++next_;
      trace_.rows[step].push_back(&trace_.storage.emplace_back(row));
      if (own.kind == Step::Kind::kLine) earlier = &trace_.storage.back();
    }
    trace_.stops.push_back(&trace_.storage.emplace_back(
        Row{next_ < lines_.size() ? &lines_[next_] : nullptr, step, position, earlier}));
    trace_.lines_left.push_back(lines_.size() - next_);
    return false;
  }

 private:
  bool misfit() { return trace_.fits = false; }

  /// The size of the outline if the repeat is not closed yet.
  std::size_t end_of(std::size_t step) const {
    for (int depth = 1; depth > 0 && ++step < outline_.size();) {
      const Step::Kind kind = outline_[step].kind;
      depth += kind == Step::Kind::kRepeat ? 1 : kind == Step::Kind::kEnd ? -1 : 0;
    }
    return step;
  }

  bool follow_repeat(const Row& start) {
    const Step& repeat = outline_[start.step];
    const std::size_t end = end_of(start.step);
    if (!repeat.count) return follow_uncounted(start) && end < outline_.size();
    const Integer count = repeat.count->evaluate(start);
    if (!may_repeat(count, lines_.size() - next_)) return misfit();
    for (Integer position = 1; position <= count; ++position) {
      position += skip_lines(start.step, position, count);
      if (!follow_block(start.step + 1, position, start.earlier)) return false;
    }
    return end < outline_.size();
  }

  bool follow_uncounted(const Row& start) {
    const std::string& sentinel = outline_[start.step].sentinel;
    for (Integer position = 1; next_ < lines_.size(); ++position) {
      position += skip_lines(start.step, position, kLargest);
      if (trim(lines_[next_].text) == sentinel) return ++next_ == lines_.size() || misfit();
      const std::size_t before = next_;
      if (!follow_block(start.step + 1, position, start.earlier)) return false;
      if (next_ == before) return misfit();
    }
    return sentinel.empty() || misfit();
  }

  /// In a long repeat of one line, passes over lines whose width has been seen, up to the next
  /// sample. Returns how many they are.
  Integer skip_lines(std::size_t repeat, Integer position, Integer count) {
    const bool is_one_line = repeat + 2 < outline_.size() &&
                             outline_[repeat + 1].kind == Step::Kind::kLine &&
                             outline_[repeat + 2].kind == Step::Kind::kEnd;
    if (is_complete_ || !is_one_line || next_ == lines_.size()) return 0;
    const auto bit_of = [](const Line& line) {
      return std::uint64_t{1} << line.tokens.size() % 64;
    };
    const std::size_t first = next_;
    const auto stride = position <= kSampledLines ? 0 : std::min(position / 4, count - position);
    const std::size_t last = std::min(first + static_cast<std::size_t>(stride), lines_.size() - 1);
    if (position == 1) widths_ = 0;
    while (next_ < last && (widths_ & bit_of(lines_[next_])) != 0) {
      next_ = std::min(lines_[next_].end_of_run, last);
    }
    widths_ |= bit_of(lines_[next_]);
    return static_cast<Integer>(next_ - first);
  }

  const Outline& outline_;
  const Lines& lines_;
  bool is_complete_;
  Trace& trace_;
  std::size_t next_ = 0;
  /// Of the lines in the latest repeat, as a set of bits.
  std::uint64_t widths_ = 0;
};

}  // namespace

Integer Row::operator[](FieldId variable) const {
  if (variable == kPosition) return position;
  const Row* row = this;
  while (row != nullptr && row->step != step_of(variable)) row = row->earlier;
  const std::size_t column = column_of(variable);
  if (row == nullptr || row->line == nullptr || column >= row->width()) return kMissing;
  const std::string_view token = row->line->tokens[column];
  return variable == value_at(row->step, column) ? plain_integer(token)
                                                 : static_cast<Integer>(token.size());
}

Trace::Trace(const Outline& outline, const std::vector<const Lines*>& texts, bool is_complete)
    : rows(outline.size()) {
  for (const Lines* lines : texts) {
    if (fits) Follower(outline, *lines, is_complete, *this).follow_block(0, 1, nullptr);
  }
}

}  // namespace spar::shape
