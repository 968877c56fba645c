#pragma once

#include "problem/shelf.hpp"
#include "server/gate.hpp"
#include "server/live.hpp"
#include "store/online/accounts.hpp"
#include "store/online/queue.hpp"
#include "store/online/roster.hpp"
#include "store/online/scoreboard.hpp"
#include "worker/log.hpp"

namespace spar::online {

/// What requests are answered from. Any thread may use any part.
struct Site {
  Database& database;
  const Shelf& shelf;
  const Languages& languages;
  /// The names of those that this machine has.
  const Strings installed;
  const Gate gate;
  const Log log;
  Live live;

  Accounts accounts{database};
  Contests contests{database};
  Submissions submissions{database};
  Queue queue{database};
  Roster roster{database};
  Scoreboards scoreboards{database};

  /// Whether this machine has it, or some worker has had it lately.
  bool offers(const Language& language) {
    return is_one_of(language.name, installed) || roster.has_worker_for(language.name);
  }
};

}  // namespace spar::online
