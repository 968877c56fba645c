#pragma once

#include "server/api/call.hpp"

namespace spar::online {

enum class Audience { kAnyone, kUser, kAdmin };

/// A key of a request's body, or a parameter of its query.
struct Field {
  const char* name;
  /// As JSON Schema calls it. A list holds strings.
  const char* type = "string";
  bool is_required = true;
};

/// One table serves requests and describes them, so the description cannot fall behind.
struct Route {
  std::string method;
  /// A {name} matches any one part.
  std::string path;
  Audience audience;
  Response (*answer)(Call&);
  const char* summary;
  /// For GET they are in the query, and otherwise in the body.
  std::vector<Field> fields{};
  Status success = Status::kOk;
  /// Whether it hashes a password.
  bool is_slow = false;
};
using Routes = std::vector<Route>;

Routes service_routes();
Routes account_routes();
Routes problem_routes();
Routes submission_routes();
Routes contest_routes();
Routes standings_routes();
Routes admin_routes();

struct Match {
  /// Null if there is none.
  const Route* route = nullptr;
  std::map<std::string, std::string> parts{};
  /// Those that the path has routes for.
  Strings other_methods{};
};

Match match_route(const http::Request& request);

/// Checks who is asking, and that the body has no unknown key, and then answers.
Response call_route(const Match& match, const http::Request& request, Site& site);

Json openapi_document();

}  // namespace spar::online
