#pragma once

#include "shape/infer/infer.hpp"
#include "shape/input.hpp"

namespace spar::shape {

/// A bar stands for the end of a line.
inline std::string lines_of(std::string_view text) { return replace_all(text, "|", "\n") + '\n'; }

inline Shape shape_of(std::string_view text) { return parse_shape(lines_of(text), "a.shape"); }

inline Inference infer_from(const Strings& texts) {
  std::vector<Example> examples;
  for (const std::string& text : texts) {
    examples.push_back({"case " + std::to_string(examples.size() + 1), lines_of(text)});
  }
  return infer(examples, std::chrono::minutes(5));
}

/// Between them they use every part of the syntax, each as `to_text` writes it.
inline const Strings kShapes{
    "n: 1..8  k: 1..n|a[n]: -7..9 distinct sorted",
    "t: 1..3|repeat t:|  blank|  n: 2..8 even|  p[n]: 0..n-1 permutation|  where sum n <= 12",
    "n: 2..9|repeat n-1:|  u: 1..n  v: u+1..n  w: 1..100|  where tree u v",
    "n: 2..9|p[n-1]: 1..n tree|q[n]: 0..i-1 once 0",
    "n: 2..7  m: n-1..min(12, n*(n-1)/2)|repeat m:|  u: 0..n-1  v: 0..n-1|  where connected u v|"
    "  where simple u v",
    "n: 2..7  m: 1..9|repeat m:|  u: 1..n  v: 1..n except u|  where acyclic u v",
    R"(h: 2..5  w: 2..5|repeat h:|  s[w]: ".#SG"|  where once s "S"|  where once s "G")",
    "n: 1..4|repeat n:|  a[n]: 0..9|  where symmetric a|  where diagonal a 0",
    R"x(n: 1..5|s[2n]: "()[]" balanced|x[1..30]: "0-9\-" number|line[1..20]: "a-z " words)x",
    R"(hidden n: 1..6|s[n]: "ab"|w[1..n]: "ab"|names[3][1..4]: "a-z" distinct)",
    R"(n: 1..6  q: 1..6|repeat q:|  op: one of "add" "ask" "pop"|    if "add":  x: 1..n|)"
    R"(    if "ask":  l: 1..n  r: l..n)",
    R"(repeat 1..4 until "0 0":|  x: 0..3  y: -2.50..2.50)",
    "n: 0..3  p: 2..1000000000 prime|a[2^n]: 0..p-1 descending|b[2n]: 1..n permutation",
    "repeat 1..5:|  k: 0..4  a[k]: 0..5 first 0",
};

}  // namespace spar::shape
