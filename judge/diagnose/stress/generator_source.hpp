#pragma once

#include <mutex>
#include <random>
#include <set>

#include "diagnose/solution_tester.hpp"
#include "problem/cases/package_generators.hpp"

namespace spar {

/// Fresh inputs from a package's generators: the commands that made its cases, with another seed.
/// Where a validator can vouch for the result, the numbers in a command are made smaller too.
class GeneratorSource {
 public:
  /// It leaves out the commands whose inputs are over `largest` and cannot be made smaller.
  GeneratorSource(const SolutionTester& tester, std::uint64_t seed, Bytes largest);

  bool is_empty() const { return calls_.empty(); }

  /// Its name is the command, and it has no text.
  CaseSpec next();

  /// Nothing if the generator cannot take that command, or gives too much. Any thread may call it.
  std::optional<std::string> generate(const CaseSpec& spec) const;

 private:
  Strings varied(const GeneratorCall& call, bool shrinks);

  PackageGenerators generators_;
  bool has_validator_;
  Bytes largest_;
  /// With the sizes of their own cases, the smallest first.
  std::vector<std::pair<Bytes, GeneratorCall>> calls_;
  std::mt19937_64 random_;

  mutable std::mutex mutex_;
  /// The programs that cannot be built, and the commands that have run out of time.
  mutable std::set<fs::path> broken_;
  mutable std::set<std::size_t> slow_;
};

}  // namespace spar
