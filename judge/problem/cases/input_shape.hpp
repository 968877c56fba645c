#pragma once

#include "problem/cases/case_set.hpp"
#include "shape/infer/infer.hpp"

namespace spar {

/// Shrinking and inference hold several copies of an input in memory.
constexpr Bytes kLargestShapedInput = mebibytes(16);

/// What is known of the shape of a problem's inputs.
struct InputShape {
  std::optional<shape::Shape> shape{};
  /// If there is none: why. This and `evidence` are printable.
  std::string obstacle{};
  /// What it was inferred from, such as "2 cases". Empty if a file gives it.
  std::string evidence{};
  /// The smallest input that it was inferred from.
  std::string smallest_example{};

  bool is_inferred() const { return !evidence.empty(); }
};

/// InputError, which names the line, if the file holds no shape.
shape::Shape read_shape_file(const fs::path& file);

/// Where a problem's shape is stored. The file need not exist. Empty if there is no place for it.
fs::path shape_file_of(const Problem& problem);

/// The problem's own inputs and the `others`, the smallest first, until they add up to `most`.
std::vector<shape::Example> examples_of(const Problem& problem, const Workspace& workspace,
                                        const std::vector<Case>& others = {},
                                        Bytes most = mebibytes(6));

/// Infers it from stored inputs, and from those that a generator has made. Stored ones that have
/// another structure than the generator's are left out.
InputShape infer_shape(const std::vector<shape::Example>& stored,
                       const std::vector<shape::Example>& generated = {},
                       const std::string& generator = "");

}  // namespace spar
