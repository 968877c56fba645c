#pragma once

#include "problem/formats/package_parts.hpp"

// The parts of a CMS task. `root` is its task.yaml.

namespace spar::cms {

constexpr std::size_t kMostSubtasks = 200;

struct Subtask {
  double points = 0;
  /// Empty unless the task names it.
  std::string name{};
  /// The numbers of its cases.
  std::set<std::size_t> cases{};
  /// The names of those whose cases count for it too, or "*" for all.
  std::set<std::string> includes{};
};

/// What gen/GEN or gen/cases.gen lists. The cases have no names yet.
struct CaseList {
  std::vector<CasePlan> cases{};
  std::vector<Subtask> subtasks{};
};

/// Also fills in the validator. Empty if the task has neither file.
CaseList read_case_list(Problem& problem);

/// The source that is called STEM.EXT for one of `stems`, or else the program called STEM. Empty if
/// there is none.
fs::path find_program(const Strings& stems, const Problem& problem);

/// Fills in the checker or the manager, and what is built with each submission.
void read_judging_programs(const Setting& root, Problem& problem);

/// `cases` has the names of each named subtask's cases.
void read_solutions(const std::map<std::string, std::set<std::string>>& cases, Problem& problem);

}  // namespace spar::cms
