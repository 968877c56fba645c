#include "diagnose/stress/input_plan.hpp"

#include <algorithm>
#include <array>

#include "diagnose/shrink/lists.hpp"
#include "support/text.hpp"

namespace spar {
namespace {

void thin_a_list(std::string& text, std::mt19937_64& random) {
  const std::size_t line = random() % split(text, '\n').size();
  const std::vector<List> lists =
      random() % 2 == 0 ? lists_of_lines(text) : lists_in_line(text, line);
  if (lists.empty()) return;
  const List& list = lists[random() % lists.size()];
  const std::uint64_t wanted = 1 + random() % 8;
  std::vector<std::size_t> kept;
  for (std::size_t index = 0; index < list.size(); ++index) {
    if (random() % list.size() < wanted) kept.push_back(index);
  }
  if (!kept.empty()) text = list.keeping(text, kept);
}

void change_a_number(std::string& text, std::mt19937_64& random) {
  const std::vector<Number> numbers = numbers_in(text, 0, text.size());
  if (numbers.empty()) return;
  const Number own = numbers[random() % numbers.size()];
  const std::uint64_t other = numbers[random() % numbers.size()].value;
  const std::array<std::uint64_t, 6> choices{random() % 3,  random() % 12,
                                             other,         own.value + 1,
                                             own.value - 1, random() % (other / 2 + 1) * 2};
  text.replace(own.start, own.end - own.start,
               std::to_string(choices.at(random() % choices.size())));
}

void change_a_letter(std::string& text, std::mt19937_64& random) {
  char& own = text[random() % text.size()];
  const char other = text[random() % text.size()];
  if (!is_space(own) && !is_space(other) && is_digit(own) == is_digit(other)) own = other;
}

}  // namespace

std::string mutated(std::string text, std::mt19937_64& random) {
  constexpr std::array kChanges{thin_a_list, change_a_number, change_a_number, change_a_letter};
  for (std::uint64_t left = 1 + random() % 4; left > 0 && !text.empty(); --left) {
    kChanges.at(random() % kChanges.size())(text, random);
  }
  return text;
}

}  // namespace spar
