#pragma once

#include <optional>
#include <string>
#include <vector>

#include "diagnose/explanation.hpp"

// What commands find out, for the terminal and JSON to render.

namespace spar::cli {

struct ListedProblem {
  std::string name;
  std::string title;
  bool solved;
};

struct Sample {
  std::string name;
  std::string input;
  std::string answer;
};

/// An explanation, with where its counterexample is kept.
struct Explained {
  Explanation explanation;
  /// Both are empty if it could not be kept.
  fs::path input_file{};
  std::string test_command{};
  /// False if it was a sample already.
  bool is_saved = false;
};

struct SavedCase {
  std::string owner;
  Case files;
};

/// Whether one part of the installation works.
struct Finding {
  std::string name;
  bool works;
  /// Where it was found, or what is wrong and how to mend it.
  std::string detail;
};

struct Checkup {
  /// The confinement that commands use. Nothing if none works.
  std::optional<Confinement> in_force{};
  std::vector<Finding> confinements{};
  Strings protections{};
  std::vector<Finding> languages{};
  Strings warnings{};
};

}  // namespace spar::cli
