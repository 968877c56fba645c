// The routes that belong to no one resource.
#include <fmt/format.h>

#include "json/documents.hpp"
#include "server/api/routes.hpp"

namespace spar::online {
namespace {

Response get_health(Call& call) {
  call.site.database.require_health();
  return json_response({{"ok", true}});
}

Response get_openapi(Call& /*call*/) { return json_response(openapi_document()); }

Response get_site(Call& call) {
  Json languages = Json::array();
  for (const Language& language : call.site.languages.all()) {
    if (!call.site.offers(language)) continue;
    languages.push_back(
        {{"name", language.name}, {"title", language.title}, {"extensions", language.extensions}});
  }
  const std::optional<User>& user = call.visitor();
  return json_response(
      {{"user", user ? Json{{"name", user->name}, {"admin", user->is_admin}} : Json()},
       {"staff", user && call.is_staff()},
       {"registration_open", call.site.accounts.is_registration_open()},
       {"languages", languages},
       {"now", time_text(call.site.database.now())}});
}

Response get_events(Call& call) {
  const Id contest = call.number("contest", 0, std::numeric_limits<Id>::max());
  const Live::Interests interests{call.flag("scoreboards"), contest,
                                  contest != 0 && call.is_staff_of(call.contest(contest).group_id)};
  const auto stream = call.site.live.open(call.visitor() ? call.user().id : 0, interests);
  if (!stream) {
    throw Refusal(Status::kUnavailable, "too many live connections are open",
                  std::chrono::seconds(10));
  }
  // The second keeps nginx from holding events back.
  return {.headers = {{"Content-Type", "text/event-stream"}, {"X-Accel-Buffering", "no"}},
          .stream = stream};
}

Response get_trace(Call& call) {
  constexpr std::size_t kLongest = 100;
  const std::string text = call.request.parameter("text");
  const std::string pattern = call.request.parameter("pattern");
  if (std::max(characters_of(text).size(), characters_of(pattern).size()) > kLongest) {
    throw InputError(fmt::format("the text and the pattern may have {} characters each", kLongest));
  }
  return {.body = json::trace(trace_search(text, pattern))};
}

}  // namespace

Routes service_routes() {
  using enum Audience;
  return {
      {"GET", "/healthz", kAnyone, get_health, "Whether the database can be reached, and has room"},
      {"GET", "/api/v1/openapi.json", kAnyone, get_openapi, "This description"},
      {"GET", "/api/v1/site", kAnyone, get_site, "Who is asking, the languages and the time"},
      {"GET",
       "/api/v1/events",
       kAnyone,
       get_events,
       "Server-sent events that name what has changed: submission ID, scoreboards, contest, lists "
       "or "
       "everything",
       {{"scoreboards", "boolean", false}, {"contest", "integer", false}}},
      {"GET",
       "/api/v1/trace",
       kAnyone,
       get_trace,
       "KMP step by step, as `spar trace --json`",
       {{"text"}, {"pattern"}}},
  };
}

}  // namespace spar::online
