#pragma once

#include "diagnose/explanation.hpp"

namespace spar {

/// A changed copy of the reference that passes every case.
struct Survivor {
  std::string file;
  std::size_t line;
  /// That line, as it was and as it is.
  std::string before;
  std::string after;

  /// Where it fails all the same: the cases have a hole, and this input closes it.
  struct Hole {
    Verdict verdict;
    Excerpt input;
    /// What generated an input that it fails on, if a family did.
    std::optional<CaseSpec> spec;
  };
  std::optional<Hole> hole{};
  /// How many inputs it was tried on.
  std::uint64_t runs = 0;
};

struct Mutation {
  /// Those that do not compile are not counted among the mutants.
  std::size_t uncompilable = 0;
  std::size_t killed = 0;
  std::vector<Survivor> survivors{};

  std::size_t mutant_count() const { return killed + survivors.size(); }
  std::size_t hole_count() const;
};

/// InputError unless the problem has a reference in C or C++, and a way to make new inputs.
void require_mutable(const Problem& problem, const Languages& languages);

/// Judges each small change to the reference, and to the library code that it uses. One that passes
/// every case is stress-tested against the reference for `stress_time`.
Mutation mutate_reference(const Problem& problem, const JudgeContext& context,
                          Duration stress_time);

}  // namespace spar
