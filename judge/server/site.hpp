#pragma once

#include "server/live.hpp"
#include "server/origin_guard.hpp"
#include "store/online/accounts.hpp"
#include "store/online/audit_log.hpp"
#include "store/online/clarifications.hpp"
#include "store/online/problem_store.hpp"
#include "store/online/queue.hpp"
#include "store/online/scoreboard.hpp"
#include "store/online/worker_registry.hpp"
#include "worker/log.hpp"
#include "worker/uploaded_problems.hpp"

namespace spar::online {

/// What requests are answered from. Any thread may use any part.
struct Site {
  Database& database;
  const ServedProblems& served_problems;
  UploadedProblems& uploads;
  const Languages& languages;
  const Workspace& workspace;
  /// The names of those that this machine has.
  const Strings installed;
  const OriginGuard guard;
  const Log log;
  Live live;

  Accounts accounts{database};
  Groups groups{database};
  Contests contests{database};
  Clarifications clarifications{database};
  ProblemStore problems{database};
  Archives archives{database};
  AuditLog audit_log{database};
  Submissions submissions{database};
  Queue queue{database};
  WorkerRegistry registry{database};
  Scoreboards scoreboards{database};

  /// Whether this machine has it, or some worker has had it lately.
  bool offers(const Language& language) {
    return is_one_of(language.name, installed) || registry.has_worker_for(language.name);
  }
};

}  // namespace spar::online
