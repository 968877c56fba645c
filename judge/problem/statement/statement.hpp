#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "problem/problem.hpp"

namespace spar {

/// The statement as Markdown, with each {{constraint}} filled in. Empty if there is none.
std::string read_statement(const Problem& problem);

/// The same for the editorial.
std::string read_editorial(const Problem& problem);

/// The same for each hint, the gentlest first. A line that begins with "## " starts one.
Strings read_hints(const Problem& problem);

/// A sample as a reader should see it, which in a package need not be as it is judged.
struct Sample {
  std::string name;
  std::string input{};
  std::string answer{};
  /// A conversation to show in place of both.
  std::string interaction{};
};

/// `text_of` gives what is shown of a file.
std::vector<Sample> read_samples(const Problem& problem,
                                 const std::function<std::string(const fs::path&)>& text_of);

/// Markdown for the LaTeX that statements are written in. Maths stays as it is, between $ signs. Of
/// a command that it does not know, the text in braces stays.
std::string markdown_from_tex(std::string_view tex);

/// Markdown in which "$5 and $10" is no longer taken for a formula.
std::string with_prices_escaped(std::string_view markdown);

}  // namespace spar
