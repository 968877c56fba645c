#pragma once

#include "server/contest_visibility.hpp"
#include "server/site.hpp"
#include "support/settings.hpp"

namespace spar::online {

using http::Refusal;
using http::Response;
using http::Status;
using json::Json;

constexpr const char* kSessionCookie = "spar_session";

/// One request to the API. What takes a query is fetched when first asked for.
class Call {
 public:
  Call(Site& served, const http::Request& given, std::map<std::string, std::string> parts)
      : site(served), request(given), parts_(std::move(parts)) {}

  Site& site;
  const http::Request& request;

  /// What stands for {name} in the route's path. One that is no number is not found.
  const std::string& part(const std::string& name) const { return parts_.at(name); }
  std::int64_t numeric_part(const std::string& name) const;
  /// From the query.
  std::int64_t number(const std::string& name, std::int64_t usual, std::int64_t most) const;
  /// Its name alone says true.
  bool flag(const std::string& name) const;
  const Setting& body();

  /// The token, from the Authorization header or else the cookie.
  std::string secret() const;
  /// Nothing for one who is not logged in.
  const std::optional<User>& visitor();
  const User& user();
  bool is_admin() { return visitor() && visitor()->is_admin; }

  const Calendar& calendar();
  /// For an admin, all is open. A problem that is no longer served counts as guarded in a contest.
  Secrecy secrecy(const std::string& problem);
  /// Refuses with `if_absent` if there is none that the visitor may see.
  const ServedProblem& problem(const std::string& name, Status if_absent = Status::kNotFound);
  /// Refuses to give `what` for a problem that is not open.
  void require_open(const std::string& problem, const std::string& what);

  /// Logs what an admin has done.
  void record(const std::string& deed);

 private:
  std::map<std::string, std::string> parts_;
  std::optional<Setting> body_;
  std::optional<std::optional<User>> visitor_;
  std::optional<Calendar> calendar_;
};

Response json_response(const Json& document, Status status = Status::kOk);

}  // namespace spar::online
