#include "shape/infer/outline.hpp"

#include <algorithm>
#include <set>

#include "support/text.hpp"

namespace spar::shape {
namespace {

constexpr std::size_t kMostSteps = 24;
constexpr std::size_t kLongestFixed = 100;
constexpr double kMostCost = 45;
/// This ends a hopeless search at the same place on every machine.
constexpr std::size_t kMostTries = 12'000;
constexpr std::ptrdiff_t kDeepest = 3;
/// Such as n and n - 1. Most outlines need no other.
constexpr double kCostOfUsualCount = 1.25;
constexpr double kCostOfRepeat = 0.5;
constexpr double kCostOfFixedRepeat = 4;
constexpr double kCostOfFixedList = 8.5;
constexpr double kCostOfSentinel = 3;
/// So high that any usual outline with counts is preferred.
constexpr double kCostOfUncounted = 12;

std::ptrdiff_t depth_at_end(const Outline& outline) {
  return std::ranges::count(outline, Step::Kind::kRepeat, &Step::kind) -
         std::ranges::count(outline, Step::Kind::kEnd, &Step::kind);
}

bool is_in_first_repeat(const Outline& outline) {
  int depth = 0;
  for (const Step& step : outline) {
    depth += step.kind == Step::Kind::kRepeat ? 1 : 0;
    if (step.kind == Step::Kind::kEnd && --depth == 0) return false;
  }
  return true;
}

/// The less usual it is for a list to be counted in this way, the longer a record it may be.
std::size_t longest_record_at(const Outline& outline, const Row& row) {
  const Expression& length = *outline[row.step].count;
  const auto earlier = std::span(outline).first(row.step);
  const bool is_reused = std::ranges::count(earlier, length, &Step::count) > 0;
  if (earlier.empty() || earlier.back().kind != Step::Kind::kRepeat) {
    if (length.field) return is_reused ? 2 : 0;
    return length.as_offset() && length.as_offset()->offset == -1 ? 2 : 6;
  }
  // The height of a matrix usually comes before its width.
  const std::optional<Expression>& height = earlier.back().count;
  if (!length.field || (height && (!height->field || height->field > length.field))) return 6;
  return is_reused && row.earlier != nullptr && row.earlier->width() > 1 ? 4 : 2;
}

/// A short list that never changes its length may well be a record, whose length some number equals
/// by chance.
double cost_of_list(const Outline& outline, const Rows& rows, std::size_t step) {
  if (rows.empty()) return outline[step].cost;
  const auto [narrowest, widest] = std::ranges::minmax(rows, {}, &Row::width);
  const std::size_t longest_record = longest_record_at(outline, *rows.front());
  const bool may_be_record =
      narrowest->width() == widest->width() && widest->width() <= longest_record;
  return std::max(outline[step].cost,
                  may_be_record ? static_cast<double>(widest->width()) + 0.1 : 0);
}

/// Whether it follows a list at the start of a block. Few blocks begin with one, and go on.
bool is_loose_line(const Outline& outline, std::size_t step) {
  return step >= 2 && outline[step].kind != Step::Kind::kEnd &&
         outline[step - 1].kind == Step::Kind::kList &&
         outline[step - 2].kind == Step::Kind::kRepeat;
}

/// Of an outline that may be unfinished. Further steps can only add to it.
std::optional<double> cost_so_far(const Outline& outline, const Trace& trace) {
  if (!trace.fits) return std::nullopt;
  double cost = 0;
  for (std::size_t step = 0; step < outline.size(); ++step) {
    const bool is_list = outline[step].kind == Step::Kind::kList;
    cost += is_list ? cost_of_list(outline, trace.rows[step], step) : outline[step].cost;
    if (is_loose_line(outline, step)) cost += 1;
    if (outline[step].kind != Step::Kind::kLine) continue;
    const std::optional<Pattern> pattern = find_pattern(outline, trace.rows[step], step);
    if (!pattern) return std::nullopt;
    cost += pattern->cost;
  }
  return cost;
}

bool is_finished(const Outline& outline, const Trace& trace) {
  const auto was_used = [&](std::size_t step) {
    if (outline[step].kind < Step::Kind::kRepeat) return !trace.rows[step].empty();
    // A block that goes on to the end must have been seen to go on.
    const auto is_later = [](const Row* row) { return row->position > 1; };
    return outline[step].kind == Step::Kind::kEnd || outline[step].count ||
           !outline[step].sentinel.empty() || std::ranges::any_of(trace.rows[step + 1], is_later);
  };
  if (depth_at_end(outline) > 0 || std::ranges::max(trace.lines_left) > 0) return false;
  for (std::size_t step = 0; step < outline.size(); ++step) {
    if (!was_used(step)) return false;
  }
  return true;
}

/// The last line of every text, if it looks like one that marks the end.
std::string common_sentinel(const std::vector<const Lines*>& texts) {
  const auto last_of = [](const Lines* lines) { return trim((*lines)[lines->size() - 1].text); };
  const auto is_marker = [](std::string_view token) {
    return is_one_of(to_lower(token), {"0", "-1", "0.0", "#", "*", ".", "end", "stop", "quit"});
  };
  const Lines& first = *texts.front();
  const bool is_common = std::ranges::all_of(
      texts, [&](const Lines* lines) { return last_of(lines) == last_of(&first); });
  return is_common && std::ranges::all_of(first[first.size() - 1].tokens, is_marker)
             ? std::string(last_of(&first))
             : "";
}

/// What a count could count, in the places where a trace has stopped.
struct Fit {
  Fit(const Expression& count, const Trace& trace) {
    for (std::size_t text = 0; text < trace.stops.size(); ++text) {
      const Row& stop = *trace.stops[text];
      const Integer value = values.emplace_back(count.evaluate(stop));
      as_list &= value == 0 || value == static_cast<Integer>(stop.width());
      as_repeat &= may_repeat(value, trace.lines_left[text]);
      takes_all_records &=
          value == static_cast<Integer>(trace.lines_left[text]) && stop.width() > 1;
    }
  }

  /// A count that is always 0, or always 1, says nothing.
  bool is_telling() const {
    const auto [least, most] = std::ranges::minmax(values);
    return most > 1 || (least == 0 && most == 1);
  }

  std::vector<Integer> values;
  bool as_list = true;
  bool as_repeat = true;
  bool takes_all_records = true;
};

/// A depth-first search that adds one step at a time, under a bound on the cost that rises.
class OutlineSearch {
 public:
  OutlineSearch(const std::vector<const Lines*>& texts, const std::function<bool()>& may_go_on)
      : texts_(texts), may_go_on_(may_go_on), sentinel_(common_sentinel(texts)) {}

  std::optional<Outline> run() {
    dearest_count_ = kCostOfUsualCount;
    deepen({Nesting::kNone, Nesting::kTests}, 2 * kMostTries);
    dearest_count_ = kMostCost;
    deepen({Nesting::kNone, Nesting::kTests}, best_ ? kMostTries / 4 : kMostTries);
    deepen({Nesting::kAny}, best_ ? kMostTries / 8 : kMostTries);
    return best_;
  }

 private:
  /// Which repeats may have more than one line. Outlines with few such are far fewer, and the best
  /// of them bounds the wider search.
  enum class Nesting { kNone, kTests, kAny };

  void deepen(const std::vector<Nesting>& nestings, std::size_t tries) {
    tries_left_ = tries;
    for (double bound = 0; bound < least_cost_;) {
      bound = 1.5 + bound * 1.05;
      for (const Nesting nesting : nestings) {
        nesting_ = nesting;
        bound_ = std::min(bound, least_cost_);
        cheapest_.clear();
        extend();
      }
    }
  }

  void extend() {
    if (outline_.size() > kMostSteps || tries_left_ == 0 || !may_go_on_()) return;
    --tries_left_;
    const Trace trace(outline_, texts_, false);
    const std::optional<double> cost = cost_so_far(outline_, trace);
    if (!cost || *cost >= bound_ || is_outdone(trace, *cost)) return;
    if (is_finished(outline_, trace)) {
      if (!cost_of(outline_, texts_)) return;  // The trace has passed over some lines.
      least_cost_ = bound_ = *cost;
      best_ = outline_;
      return;
    }
    for (Step& step : next_steps(trace)) {
      const double least =
          step.kind == Step::Kind::kLine || step.kind == Step::Kind::kRepeat ? 1 : 0;
      if (*cost + step.cost + least >= bound_) continue;
      outline_.push_back(std::move(step));
      extend();
      outline_.pop_back();
    }
  }

  /// Whether a cheaper outline has got to the same lines, with the same numbers to count by.
  bool is_outdone(const Trace& trace, double cost) {
    if (depth_at_end(outline_) > 0) return false;
    std::vector<std::size_t> state = trace.lines_left;
    for (const Row* row = trace.stops.front()->earlier; row != nullptr; row = row->earlier) {
      state.push_back(row->line->number);
    }
    double& cheapest = cheapest_.try_emplace(state, cost + 1).first->second;
    return std::exchange(cheapest, std::min(cheapest, cost)) <= cost;
  }

  std::vector<Step> next_steps(const Trace& trace) const {
    const std::ptrdiff_t depth = depth_at_end(outline_);
    std::vector<Step> steps;
    if (depth > 0 && outline_.back().kind != Step::Kind::kRepeat) steps = {{Step::Kind::kEnd}};
    const bool is_in_tests =
        nesting_ == Nesting::kTests && depth == 1 && is_in_first_repeat(outline_);
    const bool has_one_line = depth > 0 && nesting_ != Nesting::kAny && !is_in_tests;
    if (has_one_line && !steps.empty()) return steps;
    if (!trace.stops.empty()) {
      add_counted(trace, depth, steps);
      add_fixed(trace, depth, steps);
    }
    if (has_one_line)
      std::erase_if(steps, [](auto& step) { return step.kind == Step::Kind::kRepeat; });
    steps.push_back({Step::Kind::kLine});
    if (depth > 0 || std::ranges::min(trace.lines_left) == 0) return steps;
    if (!sentinel_.empty()) steps.push_back({Step::Kind::kRepeat, {}, sentinel_, kCostOfSentinel});
    if (!has_spare_number(outline_, trace.stops, outline_.size()))
      steps.push_back({Step::Kind::kRepeat, {}, "", kCostOfUncounted});
    return steps;
  }

  void add_counted(const Trace& trace, std::ptrdiff_t depth, std::vector<Step>& steps) const {
    std::map<std::vector<Integer>, int> times_seen;
    for (const Count& count : possible_counts(outline_, trace.stops, 0)) {
      if (count.cost > dearest_count_) break;
      const Fit fit(count.expression, trace);
      const int equals = times_seen[fit.values]++;
      // Of "n m" before edges, the second counts them, also where the two are always equal.
      const bool may_count_edges =
          fit.takes_all_records && count.expression.field &&
          std::ranges::none_of(outline_, [](auto& step) { return step.count.has_value(); });
      // In a block only the first item has been seen, and the later ones may tell counts apart.
      const bool is_new = fit.is_telling() && (equals == 0 || may_count_edges);
      if (depth == 0 ? !is_new : !fit.is_telling() && count.cost > 3.2) continue;
      if (fit.as_list) steps.push_back({Step::Kind::kList, count.expression, "", 1 + count.cost});
      if (!fit.as_repeat || depth == kDeepest) continue;
      const bool is_bare = depth > 0 && outline_.back().kind == Step::Kind::kRepeat;
      // Two like lines are no sign of a repeat, unless a plain number counts them.
      const bool is_pair =
          depth == 0 && !count.expression.field && std::ranges::max(fit.values) == 2;
      const double extra = is_bare || is_pair ? 1.5 : may_count_edges ? -0.05 * equals : 0;
      steps.push_back(
          {Step::Kind::kRepeat, count.expression, "", kCostOfRepeat + count.cost + extra});
    }
  }

  /// A long line, or a run of like lines, whose length is the same in every text.
  void add_fixed(const Trace& trace, std::ptrdiff_t depth, std::vector<Step>& steps) const {
    std::set<std::size_t> widths;
    std::size_t shortest_run = std::numeric_limits<std::size_t>::max();
    for (std::size_t text = 0; text < trace.stops.size(); ++text) {
      const Row& stop = *trace.stops[text];
      widths.insert(stop.width());
      const std::span rest(stop.line,
                           std::min<std::size_t>(trace.lines_left[text], kLongestFixed + 1));
      const auto unlike = std::ranges::find_if(
          rest, [&](const Line& line) { return line.tokens.size() != stop.width(); });
      shortest_run = std::min(shortest_run, static_cast<std::size_t>(unlike - rest.begin()));
    }
    const auto constant = [](std::size_t size) {
      return Expression::of(static_cast<Integer>(size));
    };
    if (widths.size() == 1 && *widths.begin() > kMostSingles)
      steps.push_back({Step::Kind::kList, constant(*widths.begin()), "", kCostOfFixedList});
    // One text cannot show that the length is always the same.
    const double cost = kCostOfFixedRepeat * (texts_.size() == 1 ? 2 : 1);
    if (depth < kDeepest && shortest_run >= 3 && shortest_run <= kLongestFixed)
      steps.push_back({Step::Kind::kRepeat, constant(shortest_run), "", cost});
  }

  const std::vector<const Lines*>& texts_;
  const std::function<bool()>& may_go_on_;
  const std::string sentinel_;
  Outline outline_;
  Nesting nesting_ = Nesting::kNone;
  double dearest_count_ = 0;
  std::size_t tries_left_ = 0;
  double bound_ = 0;
  double least_cost_ = kMostCost;
  std::map<std::vector<std::size_t>, double> cheapest_;
  std::optional<Outline> best_;
};

}  // namespace

std::optional<double> cost_of(const Outline& outline, const std::vector<const Lines*>& texts) {
  const Trace trace(outline, texts, true);
  return trace.fits && is_finished(outline, trace) ? cost_so_far(outline, trace) : std::nullopt;
}

std::optional<Outline> search_outline(const std::vector<const Lines*>& texts,
                                      const std::function<bool()>& may_go_on) {
  return OutlineSearch(texts, may_go_on).run();
}

}  // namespace spar::shape
