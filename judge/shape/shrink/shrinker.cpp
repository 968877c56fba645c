#include "shape/shrink/shrinker.hpp"

#include "shape/generate/generate.hpp"

namespace spar::shape {

std::pair<std::size_t, std::size_t> weight_of(std::string_view text) {
  std::size_t tokens = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    tokens += !is_space(text[at]) && (at == 0 || is_space(text[at - 1])) ? 1 : 0;
  }
  return {tokens, text.size()};
}

Shrinker::Shrinker(Shape shape, Input failing, std::function<bool(const std::string&)> fails,
                   std::function<void()> before_move)
    : shape_(std::move(shape)), fails_(std::move(fails)), before_move_(std::move(before_move)) {
  std::string text = to_text(shape_, failing);
  best_ = candidate_of(std::move(failing), std::move(text));
}

Shrinker::Candidate Shrinker::candidate_of(Input input, std::string text) const {
  std::vector<std::uint64_t> values;
  walk(shape_, input, [&](FieldId id, Integer value, const Scope&) {
    const auto distance = static_cast<std::uint64_t>(std::abs(value));
    if (!shape_.fields[id].is_hidden) values.push_back(2 * distance + (value < 0 ? 1 : 0));
  });
  return {std::move(input), std::move(text), std::move(values)};
}

bool Shrinker::attempt(std::optional<Input> input) {
  before_move_();
  std::optional<std::string> text = input ? to_valid_text(shape_, *input) : std::nullopt;
  if (!text) return false;
  Candidate next = candidate_of(std::move(*input), std::move(*text));
  const auto weight = weight_of(next.text);
  const auto best_weight = weight_of(best_.text);
  const bool is_simpler = std::tie(weight, next.values) < std::tie(best_weight, best_.values);
  if (!is_simpler || !tried_.insert(std::hash<std::string>()(next.text)).second) return false;
  ++runs_;
  if (!fails_(next.text)) return false;
  best_ = std::move(next);
  return true;
}

void Shrinker::reduce() {
  // Dropping comes first, since each value that goes is one that needs no lowering.
  for (std::string before; before != best_.text;) {
    before = best_.text;
    drop_items();
    flatten_fields();
    if (before != best_.text && value_count() > kFew) continue;
    rename_symbols();
    lower_values();
    if (before == best_.text) drop_two_items();
  }
}

bool Shrinker::search(std::size_t runs) {
  constexpr std::size_t kTriesPerRun = 8;
  constexpr Integer kLargestSize = 12;
  const std::size_t last_run = runs_ + runs;
  const Integer largest = std::clamp<Integer>(largest_size(shape_, best_.input), 2, kLargestSize);
  for (std::size_t left = runs * kTriesPerRun; left > 0 && runs_ < last_run; --left) {
    std::optional<Input> input;
    if (value_count() <= kFew && random_.one_in(2)) {
      input = without_any_item(best_.input);
      if (input) input = varied(shape_, std::move(*input), random_);
    } else {
      input = random_input(shape_, random_, random_.within({2, largest + 1}));
    }
    if (input && count_values(shape_, *input) < value_count() && attempt(std::move(input)))
      return true;
  }
  return false;
}

}  // namespace spar::shape
