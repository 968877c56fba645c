#include "server/api/routes.hpp"

#include "store/online/notices.hpp"

namespace spar::online {
namespace {

const Routes& all_routes() {
  static const Routes routes = [] {
    Routes all;
    for (const Routes& some :
         {service_routes(), account_routes(), problem_routes(), submission_routes(),
          contest_routes(), standings_routes(), entry_routes(), clarification_routes(),
          group_routes(), gradebook_routes(), admin_routes(), admin_user_routes(),
          admin_problem_routes()}) {
      all.insert(all.end(), some.begin(), some.end());
    }
    return all;
  }();
  return routes;
}

/// Empty unless the part is a {name}.
std::string placeholder_in(std::string_view part) {
  return std::string(part.starts_with('{') ? part.substr(1, part.size() - 2) : "");
}

bool fits(const Route& route, const std::vector<std::string_view>& path,
          std::map<std::string, std::string>& parts) {
  const std::vector<std::string_view> pattern = split(route.path, '/');
  if (pattern.size() != path.size()) return false;
  for (std::size_t index = 0; index < path.size(); ++index) {
    const std::string name = placeholder_in(pattern[index]);
    if (name.empty() && pattern[index] != path[index]) return false;
    if (!name.empty()) parts[name] = path[index];
  }
  return true;
}

Json schema_of(const Field& field) {
  Json schema{{"type", field.type}};
  if (schema["type"] == "array") schema["items"] = {{"type", field.item_type}};
  return schema;
}

Json json_content(const Json& schema) { return {{"application/json", {{"schema", schema}}}}; }

Json operation_of(const Route& route) {
  Json parameters = Json::array();
  const auto add_parameter = [&](const Field& field, const char* place) {
    parameters.push_back({{"name", field.name},
                          {"in", place},
                          {"required", field.is_required},
                          {"schema", schema_of(field)}});
  };
  for (const std::string_view part : split(route.path, '/')) {
    const std::string name = placeholder_in(part);
    if (!name.empty()) add_parameter({name.c_str()}, "path");
  }
  Json body{{"type", "object"}, {"additionalProperties", false}};
  for (const Field& field : route.fields) {
    if (route.method == "GET") {
      add_parameter(field, "query");
      continue;
    }
    body["properties"][field.name] = schema_of(field);
    if (field.is_required) body["required"].push_back(field.name);
  }

  const Json error{{"type", "object"}, {"properties", {{"error", {{"type", "string"}}}}}};
  Json operation{{"summary", route.summary}, {"parameters", parameters}};
  operation["responses"] = {
      {std::to_string(static_cast<unsigned>(route.success)), {{"description", "Done"}}},
      {"default", {{"description", "Refused"}, {"content", json_content(error)}}}};
  if (body.contains("properties")) {
    operation["requestBody"] = {{"required", true}, {"content", json_content(body)}};
  } else if (route.largest_upload > Bytes()) {
    operation["requestBody"]["required"] = true;
    operation["requestBody"]["content"]["application/octet-stream"]["schema"] = {
        {"type", "string"}, {"format", "binary"}};
  }
  if (route.audience != Audience::kAnyone) operation["security"] = {{{"token", Json::array()}}};
  if (route.audience == Audience::kAdmin) operation["tags"] = {"admin"};
  if (route.audience == Audience::kStaff) operation["tags"] = {"staff"};
  return operation;
}

/// All tabs share one cookie, so a page says whom it was drawn for.
void require_pages_user(Call& call) {
  constexpr std::string_view kNamed = "user=";
  const std::string page = call.request.header("x-spar-page");
  if (!page.starts_with(kNamed)) return;
  const std::string name = call.visitor() ? call.user().name : "";
  // As JavaScript's encodeURIComponent writes it.
  if (page.substr(kNamed.size()) != percent_encoded(name, "-_.!~*'()"))
    throw UserChanged(call.visitor());
}

/// Nearly all that an admin does can change who sees which contests and problems.
void announce_lists(Site& site) {
  try {
    site.database.transaction(Access::kWrite, [](Connection& sql) { sql.notify(topic::kLists); });
  } catch (const JudgeError& error) {
    // The change itself is stored, so its request must not fail.
    site.log(error.what());
  }
}

Response answer_to(const Route& route, Call& call) {
  const bool is_change = route.method != "GET";
  if (is_change && !route.fields.empty()) {
    Strings keys;
    for (const Field& field : route.fields) keys.emplace_back(field.name);
    call.body().allow_only(keys);
  }
  Response response = route.answer(call);
  if (response.status == Status::kOk) response.status = route.success;
  if (is_change && route.audience == Audience::kAdmin) announce_lists(call.site);
  return response;
}

}  // namespace

Match match_route(const http::Request& request) {
  const std::vector<std::string_view> path = split(request.path, '/');
  const std::string method = request.method == "HEAD" ? "GET" : request.method;
  Match match;
  for (const Route& route : all_routes()) {
    std::map<std::string, std::string> parts;
    if (!fits(route, path, parts)) continue;
    if (route.method == method) return {&route, std::move(parts)};
    match.other_methods.push_back(route.method);
  }
  return match;
}

void require_audience(const Route& route, Call& call) {
  require_pages_user(call);
  if (route.audience == Audience::kAnyone || call.user().is_admin) return;
  if (route.audience == Audience::kAdmin)
    throw Refusal(Status::kForbidden, "only an admin may do that");
  if (route.audience == Audience::kStaff && !call.is_staff())
    throw Refusal(Status::kForbidden, "only an admin or an assistant may do that");
}

Response call_route(const Match& match, const http::Request& request, Site& site,
                    Replays& replays) {
  const Route& route = *match.route;
  Call call(site, request, match.parts);
  require_audience(route, call);
  if (route.method == "GET" || request.header(kIdempotencyKey).empty() || !call.visitor())
    return answer_to(route, call);
  return replays.once(call.user().id, request, [&] { return answer_to(route, call); });
}

Json openapi_document() {
  Json document{{"openapi", "3.0.3"}, {"info", {{"title", "spar"}, {"version", SPAR_VERSION}}}};
  document["components"]["securitySchemes"]["token"] = {{"type", "http"}, {"scheme", "bearer"}};
  for (const Route& route : all_routes()) {
    document["paths"][route.path][to_lower(route.method)] = operation_of(route);
  }
  return document;
}

}  // namespace spar::online
