#include "shape/infer/outline.hpp"

#include <set>

#include "support/text.hpp"

namespace spar::shape {
namespace {

/// About this many of a long run of like lines are enough to search by.
constexpr Integer kSampledLines = 60;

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
      if (!follow_item(start, position, count)) return false;
    }
    return end < outline_.size();
  }

  bool follow_uncounted(const Row& start) {
    const std::string& sentinel = outline_[start.step].sentinel;
    for (Integer position = 1; next_ < lines_.size(); ++position) {
      if (trim(lines_[next_].text) == sentinel) return ++next_ == lines_.size() || misfit();
      const std::size_t before = next_;
      if (!follow_item(start, position, static_cast<Integer>(lines_.size()))) return false;
      if (next_ == before) return misfit();
    }
    return sentinel.empty() || misfit();
  }

  bool follow_item(const Row& start, Integer position, Integer count) {
    const std::size_t step = start.step + 1;
    const bool is_one_line = step + 1 < outline_.size() &&
                             outline_[step].kind == Step::Kind::kLine &&
                             outline_[step + 1].kind == Step::Kind::kEnd;
    const bool is_sampled =
        position <= kSampledLines || position % (count / kSampledLines + 1) == 0;
    if (position == 1) widths_.clear();
    if (is_complete_ || !is_one_line || next_ == lines_.size() ||
        widths_.insert(lines_[next_].tokens.size()).second || is_sampled) {
      return follow_block(step, position, start.earlier);
    }
    ++next_;
    return true;
  }

  const Outline& outline_;
  const Lines& lines_;
  bool is_complete_;
  Trace& trace_;
  std::size_t next_ = 0;
  /// Of the lines in the latest run.
  std::set<std::size_t> widths_;
};

}  // namespace

Integer Row::operator[](FieldId variable) const {
  if (variable == kPosition) return position;
  const Row* row = this;
  while (row != nullptr && row->step != step_of(variable)) row = row->earlier;
  const std::size_t column = column_of(variable);
  if (row == nullptr || column >= row->width()) return kMissing;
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
