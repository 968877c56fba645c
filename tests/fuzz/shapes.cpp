// A libFuzzer target for shapes. The first byte of an input chooses between reading a shape and
// inferring one, and a bar divides the rest into two texts.

#include <cstdint>
#include <cstdlib>

#include "shape/generate/generate.hpp"
#include "shape/infer/infer.hpp"
#include "shape/shrink/shrinker.hpp"
#include "support/error.hpp"
#include "support/unicode.hpp"

namespace spar::shape {
namespace {

void try_shrinking(const Shape& rules, const std::string& text) {
  if (first_misfit(rules, text)) return;
  const Input input = read_input(rules, text).input;
  if (count_values(rules, input) > 16 || to_text(rules, input).size() > 256) return;
  Shrinker(rules, input, [](const std::string&) { return true; }).reduce();
}

void try_shape(const std::string& rules, const std::string& input) {
  const Shape parsed = parse_shape(rules, "");
  if (!is_utf8(to_text(parsed))) std::abort();
  try_shrinking(parsed, input);
  TinyInputs(parsed).next(3);
}

void try_inference(const std::string& one, const std::string& other) {
  const auto inferred = infer({{"", one}, {"", other}}, std::chrono::milliseconds(3)).shape;
  if (!inferred || trim(one).empty()) return;
  if (first_misfit(*inferred, one)) std::abort();
  try_shrinking(*inferred, one);
}

}  // namespace
}  // namespace spar::shape

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size == 0) return 0;
  const std::string text(data + 1, data + size);
  const std::size_t bar = std::min(text.find('|'), text.size());
  try {
    (data[0] % 2 == 1 ? spar::shape::try_shape : spar::shape::try_inference)(
        text.substr(0, bar), text.substr(std::min(bar + 1, text.size())));
  } catch (const spar::InputError&) {
    // A refusal is a right answer.
  }
  return 0;
}
