#include "store/online/clarifications.hpp"

#include "store/online/notices.hpp"

namespace spar::online {

Id Clarifications::add(const Clarification& clarification) {
  const Clarification& one = clarification;
  Id id = 0;
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    sql.query(R"(
        INSERT INTO clarifications
          (contest_id, user_id, problem, question, answer, is_public, asked_at, answered_at)
        VALUES ($1, $2, $3, $4, $5, $6, {now}, {now} * $6) RETURNING id)",
              {one.contest_id, one.user_id, one.problem, one.question, one.answer, one.is_public})
        .front()
        .unpack(id);
    sql.notify(topic::of_contest(one.is_public ? 0 : one.user_id, one.contest_id));
  });
  return id;
}

bool Clarifications::answer(Id contest, Id id, const std::string& answer, bool is_public) {
  Rows before;
  database_.transaction(Access::kWrite, [&](Connection& sql) {
    before =
        sql.query("SELECT user_id, is_public FROM clarifications WHERE contest_id = $1 AND id = $2",
                  {contest, id});
    if (before.empty()) return;
    sql.query(
        "UPDATE clarifications SET answer = $2, is_public = $3, answered_at = {now} WHERE id = $1",
        {id, answer, is_public});
    const bool concerns_all = is_public || before.front().number(1) != 0;
    sql.notify(topic::of_contest(concerns_all ? 0 : before.front().number(), contest));
  });
  return !before.empty();
}

std::vector<Clarification> Clarifications::of(Id contest, std::optional<Id> reader) {
  Condition condition;
  condition.add("contest_id = ?", contest);
  if (reader) condition.add("(is_public = 1 OR user_id = ?)", *reader);
  std::vector<Clarification> found;
  for (const Row& row : database_.query(R"(
      SELECT contest_id, user_id, problem, question, answer, is_public, c.id, name, asked_at,
        answered_at
      FROM clarifications c JOIN users ON users.id = user_id
      WHERE )" + condition.text + " ORDER BY c.id DESC",
                                        condition.values)) {
    Clarification& one = found.emplace_back();
    row.unpack(one.contest_id, one.user_id, one.problem, one.question, one.answer, one.is_public,
               one.id, one.user_name, one.asked_at, one.answered_at);
  }
  return found;
}

}  // namespace spar::online
