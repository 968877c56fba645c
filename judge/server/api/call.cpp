#include "server/api/call.hpp"

#include <fmt/format.h>

#include <charconv>

namespace spar::online {
namespace {

std::optional<std::int64_t> natural_in(const std::string& text) {
  std::int64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size() || number < 0) return std::nullopt;
  return number;
}

}  // namespace

std::int64_t Call::numeric_part(const std::string& name) const {
  if (const auto number = natural_in(part(name))) return *number;
  throw Refusal(Status::kNotFound, fmt::format("'{}' is not a number", part(name)));
}

std::int64_t Call::number(const std::string& name, std::int64_t usual, std::int64_t most) const {
  const std::string text = request.parameter(name);
  if (text.empty()) return usual;
  if (const auto number = natural_in(text); number && *number <= most) return *number;
  throw InputError(fmt::format("{} takes a whole number up to {}, not '{}'", name, most, text));
}

bool Call::flag(const std::string& name) const {
  return request.query.contains(name) && !is_one_of(request.parameter(name), {"false", "0"});
}

const Setting& Call::body() {
  if (!body_) body_ = Setting::parse(request.body, "the request");
  return *body_;
}

std::string Call::secret() const {
  constexpr std::string_view kScheme = "bearer ";
  const std::string header = request.header("authorization");
  // Another scheme is meant for a proxy.
  if (to_lower(header).starts_with(kScheme))
    return std::string(trim(header.substr(kScheme.size())));
  // A browser adds the cookie by itself, but lets no other site add this header.
  const bool is_meant = request.method == "GET" || !request.header("x-spar-page").empty();
  return is_meant ? request.cookie(kSessionCookie) : "";
}

const std::optional<User>& Call::visitor() {
  if (visitor_) return *visitor_;
  const std::string token = secret();
  std::optional<User> holder = token.empty() ? std::nullopt : site.accounts.holder_of(token);
  if (!holder && !token.empty() && token != request.cookie(kSessionCookie)) {
    throw Refusal(Status::kUnauthorized, "the token is unknown, revoked or expired. Log in again.");
  }
  return visitor_.emplace(std::move(holder));
}

const User& Call::user() {
  if (!visitor()) throw Refusal(Status::kUnauthorized, "log in first");
  return *visitor();
}

const Calendar& Call::calendar() {
  if (!calendar_) calendar_ = site.contests.calendar();
  return *calendar_;
}

Secrecy Call::secrecy(const std::string& problem) {
  if (is_admin()) return Secrecy::kOpen;
  const ServedProblem* served = site.served_problems.find(problem);
  if (served != nullptr) return secrecy_of(*served, calendar());
  return secrecy_of({{.name = problem}}, calendar());
}

const ServedProblem& Call::problem(const std::string& name, Status if_absent) {
  const ServedProblem* served = site.served_problems.find(name);
  if (served != nullptr && secrecy(name) != Secrecy::kHidden) return *served;
  Strings names;
  for (const ServedProblem& one : site.served_problems.all()) {
    if (secrecy(one.problem.name) != Secrecy::kHidden) names.push_back(one.problem.name);
  }
  const std::string typed = name.substr(0, 100);
  throw Refusal(if_absent,
                fmt::format("no problem named '{}'.{}", typed, did_you_mean(typed, names)));
}

void Call::require_open(const std::string& problem, const std::string& what) {
  if (secrecy(problem) == Secrecy::kOpen) return;
  throw Refusal(
      Status::kForbidden,
      fmt::format("{} is kept for a contest, so there is no {} until it ends", problem, what));
}

void Call::record(const std::string& deed) { site.log(user().name + ' ' + deed); }

Response json_response(const Json& document, Status status) {
  return {status, document.dump(-1, ' ', true, Json::error_handler_t::replace) + '\n'};
}

}  // namespace spar::online
