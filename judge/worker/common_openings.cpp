#include "worker/common_openings.hpp"

#include "support/hash.hpp"
#include "toolchain/compile/opening.hpp"

namespace spar::online {

bool CommonOpenings::note(const Source& source, Id user) {
  constexpr std::size_t kMostCounted = 10'000;
  const std::optional<Opening> opening = opening_of(source);
  // A macro could make the standard headers arbitrarily slow to compile.
  if (!opening || opening->is_usual || !opening->macro_lines.empty()) return false;

  const std::string key = digest({source.language->name, digest(source.flags), opening->header});
  if (chosen_.size() < kMostChosen && !chosen_.contains(key)) {
    if (senders_.size() == kMostCounted) senders_.clear();
    senders_[key].insert(user);
    if (senders_[key].size() == kFewestUsers) chosen_.insert(key);
  }
  return chosen_.contains(key);
}

}  // namespace spar::online
