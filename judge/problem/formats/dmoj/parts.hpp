#pragma once

#include "problem/formats/package_parts.hpp"

namespace spar::dmoj {

/// A level of init.yml, such as a case, with the levels around it. It has what they have.
class Level {
 public:
  explicit Level(const Setting& root) { *this = Level().within(root); }

  /// InputError for a key that spar does not know.
  Level within(const Setting& inner) const;
  std::optional<Setting> find(const std::string& key) const;

 private:
  Level() = default;

  std::map<std::string, Setting> values_;
};

/// Where a problem's files are: in its folder, and otherwise in its archive.
struct Homes {
  fs::path folder;
  fs::path unpacked;

  fs::path file(const Setting& name) const;
};

struct CaseList {
  std::vector<CasePlan> plans{};
  /// Those of the cases.
  std::vector<Level> levels{};
  /// The batches, and the cases that are in none.
  std::vector<Group> groups{};
};

CaseList read_cases(const Level& top, const Homes& homes, Problem& problem);

/// The first of some files, which is built with the others. `rules` may give flags.
fs::path program_of(const std::vector<Setting>& files, const std::optional<Setting>& rules,
                    const Homes& homes, Problem& problem);

/// Fills in the interactor or the grader, if there is one.
void read_grader(const Level& top, const Homes& homes, Problem& problem);

/// Gives each case its comparison, or the problem a checker. `levels` are the cases'.
void read_checkers(const std::vector<Level>& levels, const Homes& homes,
                   std::vector<CasePlan>& plans, Problem& problem);

/// Fills in the solutions that the folders in tests/ describe, and takes the limits from there.
void read_tests(const std::vector<CasePlan>& plans, Problem& problem);

}  // namespace spar::dmoj
