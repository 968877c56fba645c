#pragma once

#include "store/online/problem_store.hpp"
#include "worker/served_problems.hpp"

namespace spar::online {

/// A problem as a judge offers it now, wherever it comes from.
struct Offer {
  enum class Origin { kKit, kFolder, kUpload };

  std::string name;
  Origin origin = Origin::kFolder;
  Visibility visibility = Visibility::kPublished;
  bool shows_solutions = true;
  ProblemSummary summary{};
  /// Null for an upload.
  const ServedProblem* in_folder = nullptr;
  /// For an upload, as in ProblemRecord.
  ProblemVersion version{};
  bool is_in_use = true;

  /// An upload has none if every version has failed its check.
  bool has_files() const { return in_folder != nullptr || version.number != 0; }
};

ProblemSummary summary_of(const Problem& problem);

/// The kit's, those in folders, and then the uploaded ones.
std::vector<Offer> current_offers(const ServedProblems& served_problems, ProblemStore& store);

}  // namespace spar::online
