#pragma once

#include <map>
#include <set>

#include "store/online/connection.hpp"
#include "toolchain/sources/source.hpp"

namespace spar::online {

/// Finds the few openings that are worth precompiling on an online judge, such as that of a class's
/// template. No user can choose one alone, and all users together cannot fill the cache with them.
class CommonOpenings {
 public:
  static constexpr std::size_t kFewestUsers = 5;
  static constexpr std::size_t kMostChosen = 4;

  /// Notes that the user has sent it, and says whether its opening is one of the chosen.
  bool note(const Source& source, Id user);

 private:
  std::map<std::string, std::set<Id>> senders_;
  std::set<std::string> chosen_;
};

}  // namespace spar::online
