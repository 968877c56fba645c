#pragma once

#include <future>
#include <memory>

#include "problem/cases/validators.hpp"
#include "shape/shape.hpp"

namespace spar {

/// A problem's generator, validator and reference, built. When one of them fails, a JudgeError
/// names it.
class CaseMaker {
 public:
  CaseMaker(const Problem& problem, const JudgeContext& context);

  /// Writes NAME.in and NAME.ans into `folder` for each spec. Every input is validated.
  void make(const std::vector<CaseSpec>& specs, const fs::path& folder) const;

  /// The same for `count` random inputs of a shape, which are the same ones for the same seed. They
  /// have answers if there is a reference. Without `size`, the sizes are mixed.
  std::vector<Case> make_from(const shape::Shape& shape, std::uint64_t count, std::uint64_t seed,
                              std::optional<std::uint64_t> size, const fs::path& folder) const;

  /// Writes what the reference prints for an input into a new file.
  void answer(const std::string& case_name, const Fd& input, const fs::path& file) const;

  const Validators& validators() const { return validators_; }

 private:
  void make_input(const CaseSpec& spec, const fs::path& file) const;

  const Problem& problem_;
  const JudgeContext& context_;
  /// It is built while the inputs are made. Not valid if there is none.
  std::shared_future<std::unique_ptr<Program>> reference_;
  std::unique_ptr<Program> generator_;
  Validators validators_;
};

/// The case that CaseMaker writes into `folder` for a spec, named `prefix` + NAME.
Case generated_case(const CaseSpec& spec, const fs::path& folder, const std::string& prefix);

/// CaseSpecs for `count` new cases of the problem's own families, the same ones for the same seed.
/// Without `size`, sizes spread over every order of magnitude.
std::vector<CaseSpec> fresh_specs(const Problem& problem, std::uint64_t count, std::uint64_t seed,
                                  std::optional<std::uint64_t> size);

}  // namespace spar
