#include "store/online/audit_log.hpp"

#include "support/unicode.hpp"

namespace spar::online {

void AuditLog::add(const std::string& actor, const std::string& deed) {
  database_.write("INSERT INTO audit_log (done_at, actor, deed) VALUES ({now}, $1, $2)",
                  {actor, printable_line(deed)});
}

std::vector<AuditLog::Action> AuditLog::latest(Id before, std::size_t count) {
  std::vector<Action> actions;
  for (const Row& row : database_.query(
           "SELECT id, done_at, actor, deed FROM audit_log WHERE id < $1 ORDER BY id DESC LIMIT $2",
           {before, count})) {
    Action& action = actions.emplace_back();
    row.unpack(action.id, action.done_at, action.actor, action.deed);
  }
  return actions;
}

}  // namespace spar::online
