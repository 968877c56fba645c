#include "shape/infer/infer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "shape/infer/stages.hpp"
#include "support/stopwatch.hpp"
#include "support/unicode.hpp"

namespace spar::shape {
namespace {

/// The search starts from this many of the texts, and takes in each other one that proves it wrong.
constexpr std::size_t kFirstTexts = 6;

class Inferrer {
 public:
  Inferrer(const std::vector<Example>& examples, Duration time_limit) : time_limit_(time_limit) {
    for (const Example& example : examples) {
      if (!trim(example.text).empty()) examples_.push_back(&example);
    }
    std::ranges::stable_sort(examples_, {}, [](const Example* one) { return one->text.size(); });
    for (const Example* example : examples_)
      texts_.push_back(&storage_.emplace_back(example->text));
  }

  Inference run() {
    if (texts_.empty()) return {.obstacle = "there is no input to learn from"};
    const std::optional<Outline> outline = outline_of(texts_);
    if (!outline) return {.obstacle = obstacle()};
    Inference result{build_shape(*outline, texts_)};
    storage_.clear();
    Shape& shape = *result.shape;
    std::vector<Input> inputs;
    for (const Example* example : examples_) {
      Reading reading = read_input(shape, example->text);
      if (reading.misfit) return {.obstacle = misfit_of(*example, shape)};
      inputs.push_back(std::move(reading.input));
    }
    infer_graphs(shape, inputs);
    infer_ranges(shape, inputs);
    infer_relations(shape, inputs);
    name_fields(shape);
    return result;
  }

 private:
  std::optional<Outline> outline_of(const std::vector<const Lines*>& texts) const {
    std::vector<const Lines*> chosen = texts;
    chosen.resize(std::min(texts.size(), kFirstTexts));
    while (true) {
      std::optional<Outline> outline = search_outline(chosen, [&] { return !is_late(); });
      if (!outline || cost_of(*outline, texts)) return outline;
      if (chosen.size() == texts.size()) return std::nullopt;
      // Each text may fit by itself, and yet not in the way that the others do.
      std::vector<const Lines*> more = chosen;
      for (const Lines* text : texts) {
        if (std::ranges::count(chosen, text) > 0) continue;
        more.push_back(text);
        if (!cost_of(*outline, more)) break;
        more.pop_back();
      }
      chosen = more.size() > chosen.size() ? more : texts;
    }
  }

  bool is_late() const { return clock_.elapsed() > time_limit_; }

  static std::string misfit_of(const Example& example, Shape shape) {
    name_fields(shape);
    const std::optional<Misfit> misfit = read_input(shape, example.text).misfit;
    if (!misfit) return "";
    return fmt::format("{} differs from the other inputs at line {}: {}",
                       printable_line(example.name), misfit->line, misfit->reason);
  }

  /// Looks for one text that the others' shape does not fit, and else for a line that none does.
  std::string obstacle() const {
    const std::size_t count = texts_.size();
    for (std::size_t odd = count; count > 2 && odd-- > count - std::min(count, kFirstTexts);) {
      std::vector<const Lines*> others = texts_;
      others.erase(others.begin() + static_cast<std::ptrdiff_t>(odd));
      const std::optional<Outline> outline = outline_of(others);
      std::string reason = outline ? misfit_of(*examples_[odd], build_shape(*outline, others)) : "";
      if (!reason.empty()) return reason;
    }
    for (std::size_t known = std::min(count - 1, kFirstTexts); known > 0; --known) {
      const std::vector<const Lines*> first(texts_.begin(), texts_.begin() + std::ptrdiff_t(known));
      const std::optional<Outline> outline = outline_of(first);
      for (std::size_t later = known; outline && later < count; ++later) {
        std::string reason = misfit_of(*examples_[later], build_shape(*outline, first));
        if (!reason.empty()) return reason;
      }
    }
    return fmt::format("{}no count or pattern explains {} from line {} on",
                       is_late() ? fmt::format("in {}, ", to_string(time_limit_)) : "",
                       printable_line(examples_.front()->name), first_unlike_line());
  }

  /// In the smallest text: the first line after the second that has another width than that one.
  std::size_t first_unlike_line() const {
    const Lines& lines = *texts_.front();
    for (std::size_t index = 2; index < lines.size(); ++index) {
      if (lines[index].tokens.size() != lines[1].tokens.size()) return lines[index].number;
    }
    return lines[std::min<std::size_t>(1, lines.size() - 1)].number;
  }

  Duration time_limit_;
  Stopwatch clock_;
  /// The smallest first.
  std::vector<const Example*> examples_;
  std::deque<Lines> storage_;
  std::vector<const Lines*> texts_;
};

}  // namespace

Inference infer(const std::vector<Example>& examples, Duration time_limit) {
  return Inferrer(examples, time_limit).run();
}

Shape any_lines_like(std::string_view text) {
  Shape shape = parse_shape("repeat 0..10^9:\n  line[0..10^9]: \" \"\n", "");
  std::vector<std::string_view> lines = split(text, '\n');
  lines.emplace_back("ab ");
  shape.fields.back().symbols = characters_in(lines).symbols;
  return shape;
}

}  // namespace spar::shape
