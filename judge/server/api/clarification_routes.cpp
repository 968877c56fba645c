#include <fmt/format.h>

#include "server/api/contests.hpp"
#include "server/api/routes.hpp"

namespace spar::online {
namespace {

constexpr std::size_t kLongestMessage = 4000;
constexpr std::int64_t kMostQuestions = 20;

Json text_or_null(const std::string& text) { return text.empty() ? Json() : Json(text); }

Response get_clarifications(Call& call) {
  const Contest& contest = call.contest_in_path();
  const bool is_staff = call.is_staff_of(contest.group_id);
  const Id reader = call.visitor() ? call.user().id : 0;
  const bool is_inside = sees_inside(contest, call);
  // What is said before the start is for all who may come. What is said later may give a problem
  // away.
  const auto is_for_outsiders = [&](const Clarification& one) {
    return one.problem.empty() && one.answered_at < contest.starts_at;
  };
  Json all = Json::array();
  for (const Clarification& one :
       call.site.clarifications.of(contest.id, is_staff ? std::nullopt : std::optional(reader))) {
    const bool is_own = one.user_id == reader;
    if (!is_inside && !is_own && !is_for_outsiders(one)) continue;
    all.push_back(
        {{"id", one.id},
         {"problem", text_or_null(one.problem)},
         {"question", text_or_null(one.question)},
         {"answer", text_or_null(one.answer)},
         {"public", one.is_public},
         {"user", is_staff || is_own ? Json(one.user_name) : Json()},
         {"asked_at", time_text(one.asked_at)},
         {"answered_at", one.answer.empty() ? Json() : Json(time_text(one.answered_at))}});
  }
  return json_response({{"clarifications", all}});
}

/// Empty if the body names none.
std::string problem_in_body(const Contest& contest, Call& call) {
  const std::optional<Setting> name = call.given("problem");
  if (!name || name->text().empty()) return "";
  if (!sees_inside(contest, call) || !contest.holds(name->text()))
    name->reject("must be the name of one of its problems");
  return name->text();
}

Response post_question(Call& call) {
  const Contest& contest = call.contest_in_path();
  const Clarification asked{contest.id, call.user().id, problem_in_body(contest, call),
                            text_in(call.body()["question"], kLongestMessage)};
  call.throttle(fmt::format("question {}", asked.user_id), kMostQuestions);
  return json_response({{"id", call.site.clarifications.add(asked)}});
}

Response put_answer(Call& call) {
  const Contest& contest = call.managed_contest();
  const Id id = call.numeric_part("number");
  const bool is_public = call.body().is_set("public");
  const std::string answer = text_in(call.body()["answer"], kLongestMessage);
  if (!call.site.clarifications.answer(contest.id, id, answer, is_public))
    throw Refusal(Status::kNotFound, "there is no such question");
  call.record(fmt::format("answered question {} {} in {}", id, is_public ? "for all" : "privately",
                          name_in_log(contest)));
  return json_response({{"id", id}});
}

Response post_announcement(Call& call) {
  const Contest& contest = call.managed_contest();
  const Id id =
      call.site.clarifications.add({contest.id, call.user().id, problem_in_body(contest, call), "",
                                    text_in(call.body()["text"], kLongestMessage), true});
  call.record(fmt::format("made announcement {} in {}", id, name_in_log(contest)));
  return json_response({{"id", id}});
}

}  // namespace

Routes clarification_routes() {
  using enum Audience;
  const std::string all = "/api/v1/contests/{id}/clarifications";
  const Field problem{"problem", "string", false};
  return {
      {"GET", all, kAnyone, get_clarifications,
       "The announcements, the answers for all, and one's own questions"},
      {"POST",
       all,
       kUser,
       post_question,
       "Ask the staff",
       {{"question"}, problem},
       Status::kCreated},
      {"PUT",
       all + "/{number}",
       kStaff,
       put_answer,
       "Answer its asker, or everyone",
       {{"answer"}, {"public", "boolean", false}}},
      {"POST",
       "/api/v1/contests/{id}/announcements",
       kStaff,
       post_announcement,
       "Tell everyone something",
       {{"text"}, problem},
       Status::kCreated},
  };
}

}  // namespace spar::online
