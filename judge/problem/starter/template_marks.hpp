#pragma once

#include "problem/problem.hpp"

namespace spar {

/// A template with facts about the problem in place of marks such as $name$. The marks are those of
/// cph and of CompetiTest, so that their users' templates work as they are. `group` names the judge
/// and the contest, as in "Codeforces - Round 7".
std::string with_problems_facts(const std::string& model, const Problem& problem,
                                const std::string& group = "");

/// The two parts of such a name. The contest is all of it if there is no judge.
std::pair<std::string, std::string> judge_and_contest(const std::string& group);

}  // namespace spar
