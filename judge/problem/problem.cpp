#include "problem/problem.hpp"

#include <fmt/core.h>

#include "support/error.hpp"

namespace spar {

Limits Budget::limits_for(const Language& language) const {
  const Duration cpu = time_is_exact ? time : from_seconds(in_seconds(time) * language.time_factor);
  return {.cpu = cpu,
          .wall = 2 * cpu + std::chrono::seconds(1),
          .memory = memory + language.memory_overhead,
          .output = output};
}

std::optional<Comparison> Comparison::named(const std::string& name) {
  if (name == "tokens") return Comparison{};
  if (name == "lines") return Comparison{.spacing = Spacing::kLines};
  if (name == "exact") return Comparison{.spacing = Spacing::kExact};
  if (name == "nocase") return Comparison{.ignores_case = true};
  return std::nullopt;
}

Strings Problem::constraint_arguments() const {
  Strings arguments;
  for (const auto& [key, value] : constraints)
    arguments.push_back(fmt::format("{}={}", key, value));
  return arguments;
}

Strings Problem::generator_arguments(const Recipe& recipe) const {
  if (generator_takes_seed) return {std::to_string(recipe.seed)};
  Strings arguments = constraint_arguments();
  arguments.insert(arguments.end(), {"family=" + recipe.family, fmt::format("size={}", recipe.size),
                                     fmt::format("seed={}", recipe.seed)});
  arguments.insert(arguments.end(), recipe.options.begin(), recipe.options.end());
  return arguments;
}

Source Problem::read_program(const fs::path& file, const Languages& languages) const {
  const Language* language = languages.claiming(file);
  if (language == nullptr) {
    throw InputError(fmt::format(
        "{} has the extension of no known language. `spar doctor` lists them.", file.string()));
  }
  return read_source(file, *language, shared_code);
}

}  // namespace spar
