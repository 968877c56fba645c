#pragma once

#include <optional>
#include <string>
#include <vector>

#include "diagnose/explanation.hpp"
#include "grading/verify/verify.hpp"
#include "problem/statement/statement.hpp"
#include "store/history.hpp"
#include "study/mutation.hpp"

// What commands find out, for the terminal and JSON to render.

namespace spar {

struct ListedProblem {
  Problem problem;
  Standing standing;
  /// Whether it is the one to try next.
  bool is_next = false;
  bool shows_time = true;
};

/// A problem's texts. Those that would spoil it are there only if they were asked for.
struct ProblemTexts {
  std::string statement{};
  std::vector<Sample> samples{};
  std::size_t hint_count = 0;
  std::optional<std::string> hint{};
  std::optional<std::string> editorial{};
  std::optional<Source> solution{};
  /// The solution with its headers inlined.
  std::string bundled_solution{};
};

struct Verified {
  Verification verification;
  std::optional<Mutation> mutation{};

  bool ok() const { return verification.ok() && (!mutation || mutation->hole_count() == 0); }
};

struct SavedCase {
  std::string owner;
  Case files;
};

/// Whether one part of the installation works.
struct PartStatus {
  std::string name;
  bool works;
  /// Where it was found, or what is wrong and how to mend it.
  std::string detail;
};

struct DoctorReport {
  /// The confinement that commands use. Nothing if none works.
  std::optional<Confinement> in_force{};
  std::vector<PartStatus> confinements{};
  Strings protections{};
  std::vector<PartStatus> languages{};
  Strings warnings{};
};

}  // namespace spar
