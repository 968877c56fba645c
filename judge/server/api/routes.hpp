#pragma once

#include "server/api/call.hpp"
#include "server/api/replays.hpp"

namespace spar::online {

/// The staff are the admins, and the assistants of any group. Such a route then checks the group.
enum class Audience { kAnyone, kUser, kStaff, kAdmin };

/// Each kind has threads of its own.
enum class Work { kQuick, kHashing, kLengthy };

/// A key of a request's body, or a parameter of its query.
struct Field {
  const char* name;
  /// As JSON Schema calls it.
  const char* type = "string";
  bool is_required = true;
  const char* item_type = "string";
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
  Work work = Work::kQuick;
  /// If it is not zero, the body goes to a file. A route with no fields takes any bytes there.
  Bytes largest_upload{};
};
using Routes = std::vector<Route>;

Routes service_routes();
Routes account_routes();
Routes problem_routes();
Routes submission_routes();
Routes contest_routes();
Routes standings_routes();
Routes entry_routes();
Routes clarification_routes();
Routes group_routes();
Routes gradebook_routes();
Routes admin_routes();
Routes admin_user_routes();
Routes admin_problem_routes();

struct Match {
  /// Null if there is none.
  const Route* route = nullptr;
  std::map<std::string, std::string> parts{};
  /// Those that the path has routes for.
  Strings other_methods{};
};

Match match_route(const http::Request& request);

/// A page was drawn for one user, and the browser's cookie is now another's or nobody's.
class UserChanged : public Refusal {
 public:
  explicit UserChanged(const std::optional<User>& now)
      : Refusal(now ? Status::kConflict : Status::kUnauthorized,
                now ? "another user has logged in since this page was opened" : "log in first"),
        user(now ? now->name : "") {}

  /// Empty for nobody.
  std::string user;
};

/// Refuses one who may not use the route, or is not the user that their page names.
void require_audience(const Route& route, Call& call);

/// Checks who is asking, and that the body has no unknown key, and then answers.
Response call_route(const Match& match, const http::Request& request, Site& site, Replays& replays);

Json openapi_document();

}  // namespace spar::online
