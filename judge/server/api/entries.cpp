// One user's part in a contest: signing up, an extension, and taking it later.
#include <fmt/format.h>

#include <algorithm>

#include "server/api/contests.hpp"
#include "server/api/routes.hpp"

namespace spar::online {
namespace {

void refuse_if(bool holds, const char* reason) {
  if (holds) throw Refusal(Status::kConflict, reason);
}

const Contest& contest_to_enter(Call& call) {
  const Contest& contest = call.contest_in_path();
  refuse_if(call.is_staff_of(contest.group_id), "the staff do not take part");
  return contest;
}

Response put_entry(Call& call) {
  const Contest& contest = contest_to_enter(call);
  refuse_if(!contest.needs_sign_up, "there is no need to sign up for it");
  refuse_if(call.calendar().now >= contest.ends_at, "it has ended");
  if (!call.calendar().entries.contains(contest.id))
    call.site.contests.set_entry(contest.id, call.user().id, Entry());
  return json_response(Json::object());
}

Response delete_entry(Call& call) {
  const Contest& contest = contest_to_enter(call);
  refuse_if(!contest.needs_sign_up, "there is no need to sign up for it");
  refuse_if(contest.has_started(call.calendar().now), "it has started, so you cannot leave");
  call.site.contests.set_entry(contest.id, call.user().id, std::nullopt);
  return json_response(Json::object());
}

Response post_virtual(Call& call) {
  const Contest& contest = contest_to_enter(call);
  const Calendar& calendar = call.calendar();
  refuse_if(contest.is_homework, "homework cannot be taken later");
  refuse_if(!contest.has_started(calendar.now) || contest.is_under_way(calendar.now),
            "it can be taken later only once it has ended, and its results are revealed");
  refuse_if(calendar.window_of(contest).starts_at != contest.starts_at ||
                call.site.scoreboards.of({contest})->line_of(call.user().id) != nullptr,
            "you have taken part in it already");
  const auto is_hidden = [&](const std::string& name) {
    return call.secrecy(name) == Secrecy::kHidden;
  };
  refuse_if(std::ranges::any_of(contest.problems, is_hidden),
            "some of its problems are now hidden");
  const Entry entry{.starts_at = calendar.now};
  call.site.contests.set_entry(contest.id, call.user().id, entry);
  return json_response({{"ends_at", time_text(contest.window_for(entry).ends_at)}});
}

Response get_extensions(Call& call) {
  Json extensions = Json::array();
  for (const auto& [name, end] : call.site.contests.extensions_of(call.managed_contest().id))
    extensions.push_back({{"name", name}, {"ends_at", time_text(end)}});
  return json_response({{"extensions", extensions}});
}

Response put_extension(Call& call) {
  const Contest& contest = call.managed_contest();
  const std::optional<User> user =
      call.site.accounts.named(std::string(trim(call.body()["name"].text())));
  const Calendar theirs = call.site.contests.calendar(user ? user->id : 0);
  if (!user || !theirs.takes_part(contest))
    throw Refusal(Status::kNotFound, "nobody of that name takes part in it");
  refuse_if(theirs.window_of(contest).starts_at != contest.starts_at,
            "they have taken it on their own clock");
  Entry entry;
  if (const auto end = call.given("ends_at")) {
    entry.ends_at = time_in(*end);
    if (entry.ends_at <= contest.ends_at) end->reject("must be after the end that the others have");
  }
  call.site.contests.set_entry(contest.id, user->id, entry);
  call.record(
      entry.ends_at == Time()
          ? fmt::format("took back the extension of {} in {}", user->name, name_in_log(contest))
          : fmt::format("gave {} until {} in {}", user->name, time_text(entry.ends_at),
                        name_in_log(contest)));
  return get_extensions(call);
}

}  // namespace

Routes entry_routes() {
  using enum Audience;
  const std::string one = "/api/v1/contests/{id}";
  return {
      {"PUT", one + "/entry", kUser, put_entry, "Sign up"},
      {"DELETE", one + "/entry", kUser, delete_entry, "Take a sign-up back, before the start"},
      {"POST",
       one + "/virtual",
       kUser,
       post_virtual,
       "Start a finished contest on one's own clock",
       {},
       Status::kCreated},
      {"GET", one + "/extensions", kStaff, get_extensions, "Those who have a later end"},
      {"PUT",
       one + "/extensions",
       kStaff,
       put_extension,
       "Give one user a later end, or with none take it back",
       {{"name"}, {"ends_at", "string", false}}},
  };
}

}  // namespace spar::online
