#include <fmt/format.h>

#include "server/api/groups.hpp"
#include "server/api/routes.hpp"

namespace spar::online {
namespace {

/// A class may share one address, so the limits on an address alone are wide.
constexpr std::int64_t kMostRegistrations = 1000;
constexpr std::int64_t kMostGuessesAtName = 10;
constexpr std::int64_t kMostGuessesFromAddress = 200;
constexpr std::int64_t kMostGuessesFromAnywhere = 100;

/// An attempt is counted before it is made, so that many at once gain nothing. Those that one
/// address is refused do not count against the name, so it cannot lock the owner out.
Token checked_login(Call& call, const std::string& name, const std::string& password,
                    Span lifetime) {
  const std::string address = call.site.guard.client_of(call.request);
  const std::vector<std::pair<std::string, std::int64_t>> limits{
      {fmt::format("login {} {}", address, to_lower(name)), kMostGuessesAtName},
      {"address " + address, kMostGuessesFromAddress},
      {"name " + to_lower(name), kMostGuessesFromAnywhere}};
  for (const auto& [key, most] : limits) call.throttle(key, most);
  const std::optional<Token> token = call.site.accounts.log_in(name, password, lifetime);
  if (!token) {
    const std::optional<User> user = call.site.accounts.named(name);
    throw Refusal(Status::kUnauthorized, user && user->is_disabled
                                             ? "that account is disabled. An admin can enable it."
                                             : "the name or the password is wrong");
  }
  for (const auto& [key, most] : limits) call.site.accounts.forgive(key);
  return *token;
}

Token login_from_body(Call& call) {
  const auto longest =
      static_cast<std::uint64_t>(std::chrono::seconds(Accounts::kLongestToken).count());
  const auto asked = call.body().find("seconds");
  return checked_login(call, call.body()["name"].text(), call.body()["password"].text(),
                       std::chrono::seconds(asked ? asked->integer(1, longest) : longest));
}

Response with_cookie(Response response, Call& call, const std::string& secret) {
  const std::chrono::seconds age = secret.empty() ? std::chrono::days(0) : Accounts::kLongestToken;
  response.headers["Set-Cookie"] =
      fmt::format("{}={}; Path=/; Max-Age={}; HttpOnly; SameSite=Strict{}", kSessionCookie, secret,
                  age.count(), call.site.guard.is_secure() ? "; Secure" : "");
  return response;
}

Response post_user(Call& call) {
  Accounts& accounts = call.site.accounts;
  const std::optional<Setting> code = call.given("code");
  const Id group = code ? group_with_code(*code, call).id : 0;
  if (!call.is_admin()) {
    if (group == 0 && !accounts.is_registration_open()) {
      throw Refusal(Status::kForbidden, "registration is closed. An admin can add you.");
    }
    call.throttle("register " + call.site.guard.client_of(call.request), kMostRegistrations);
  }
  const std::optional<User> user =
      accounts.add(call.body()["name"].text(), call.body()["password"].text(), false);
  if (!user) throw Refusal(Status::kConflict, "that name is taken");
  if (group != 0) call.site.groups.join(group, user->id);
  if (call.is_admin()) call.record("added the user " + user->name);
  return json_response({{"name", user->name}});
}

Response post_token(Call& call) {
  const Token token = login_from_body(call);
  return json_response({{"token", token.secret}, {"expires_at", time_text(token.expires_at)}});
}

Response post_session(Call& call) {
  const Token token = login_from_body(call);
  return with_cookie(json_response({{"name", token.user.name}}), call, token.secret);
}

Response delete_token(Call& call) {
  call.site.accounts.revoke(call.secret());
  return with_cookie(json_response(Json::object()), call, "");
}

Response delete_tokens(Call& call) {
  call.site.accounts.revoke_all(call.user());
  return with_cookie(json_response(Json::object()), call, "");
}

Response put_password(Call& call) {
  checked_login(call, call.user().name, call.body()["old_password"].text(), Span(0));
  call.site.accounts.set_password(call.user(), call.body()["password"].text());
  return with_cookie(json_response(Json::object()), call, "");
}

}  // namespace

Routes account_routes() {
  using enum Audience;
  return {
      {"POST",
       "/api/v1/users",
       kAnyone,
       post_user,
       "Register. An admin may even when it is closed, and so may one with a group's code",
       {{"name"}, {"password"}, {"code", "string", false}},
       Status::kCreated,
       Work::kHashing},
      {"POST",
       "/api/v1/tokens",
       kAnyone,
       post_token,
       "Log in for a token, for up to 30 days",
       {{"name"}, {"password"}, {"seconds", "integer", false}},
       Status::kCreated,
       Work::kHashing},
      {"POST",
       "/api/v1/session",
       kAnyone,
       post_session,
       "Log in for a cookie",
       {{"name"}, {"password"}},
       Status::kCreated,
       Work::kHashing},
      {"DELETE", "/api/v1/tokens/current", kUser, delete_token, "Revoke the token in use"},
      {"DELETE", "/api/v1/tokens", kUser, delete_tokens, "Revoke all of one's tokens"},
      {"PUT",
       "/api/v1/password",
       kUser,
       put_password,
       "Change one's password, and revoke all tokens",
       {{"old_password"}, {"password"}},
       Status::kOk,
       Work::kHashing},
  };
}

}  // namespace spar::online
