#include <fmt/format.h>

#include "server/api/contests.hpp"
#include "server/api/routes.hpp"

namespace spar::online {
namespace {

std::int64_t minute_of(Span time) { return std::chrono::floor<std::chrono::minutes>(time).count(); }

Json from_place(const Standings::Place& place, const Standings& standings) {
  const Line& line = *place.line;
  Json cells = Json::array();
  for (const Cell& cell : line.cells) {
    const std::optional<Span> time = cell.solved_after;
    const bool is_first = time && time == standings.columns[cells.size()].first_solved_after;
    cells.push_back({{"rejections", cell.rejections},
                     {"pending", cell.pending},
                     {"minute", time ? Json(minute_of(*time)) : Json()},
                     {"first", is_first}});
  }
  return {{"rank", place.rank},
          {"name", line.name},
          {"solved", line.solved},
          {"penalty", line.penalty.count()},
          {"cells", cells}};
}

Response get_scoreboard(Call& call) {
  constexpr std::int64_t kUsualRows = 50;
  const Contest& contest = contest_with(call.numeric_part("id"), call);
  const Time now = call.calendar().now;
  // An admin's screen may be on the wall, so even they have to ask.
  const bool sees_all = call.flag("unfrozen") && call.is_admin();
  const bool is_frozen = contest.is_frozen(now) && !sees_all;
  const auto standings = contest.has_started(now) ? call.site.scoreboards.of(contest, is_frozen)
                                                  : std::make_shared<const Standings>();

  const auto first = static_cast<std::size_t>(call.number("offset", 0, 1'000'000'000));
  const auto count = static_cast<std::size_t>(call.number("limit", kUsualRows, 500));
  const Id viewer = call.visitor() ? call.user().id : 0;
  Json rows = Json::array();
  Json own;
  for (std::size_t index = 0; index < standings->places.size(); ++index) {
    const Standings::Place& place = standings->places[index];
    if (index >= first && index < first + count) rows.push_back(from_place(place, *standings));
    if (place.line->user_id == viewer) own = from_place(place, *standings);
  }
  Json solvers = Json::array();
  for (const Standings::Column& column : standings->columns) solvers.push_back(column.solvers);
  return json_response({{"frozen", is_frozen},
                        {"total", standings->places.size()},
                        {"solvers", solvers},
                        {"rows", rows},
                        {"own", own}});
}

/// A spreadsheet would run =1+1, and would read 007 or 1/2 as a number or a date, quoted or not. So
/// a name that begins with a sign or a digit gets an apostrophe.
std::string csv_text(const std::string& name) {
  const char first = to_lower(name.front());
  const bool is_safe =
      (first >= 'a' && first <= 'z') ||
      (!is_ascii(first) && !is_one_of(characters_of(name).front(), {"＝", "＋", "－", "＠"}));
  return fmt::format("\"{}{}\"", is_safe ? "" : "'", replace_all(name, "\"", "\"\""));
}

Response get_standings(Call& call) {
  const Contest& contest = contest_with(call.numeric_part("id"), call);
  // The byte-order mark tells a spreadsheet that it is UTF-8.
  std::string csv = "\xEF\xBB\xBFrank,name,solved,penalty";
  for (std::size_t index = 0; index < contest.problems.size(); ++index) {
    csv += fmt::format(",{0} rejections,{0} minute", label_at(index));
  }
  const auto standings = call.site.scoreboards.of(contest, false);
  for (const auto& [rank, line] : standings->places) {
    csv += fmt::format("\r\n{},{},{},{}", rank, csv_text(line->name), line->solved,
                       line->penalty.count());
    for (const Cell& cell : line->cells) {
      csv += fmt::format(",{},{}", cell.rejections,
                         cell.solved_after ? std::to_string(minute_of(*cell.solved_after)) : "");
    }
  }
  const std::string disposition = fmt::format("attachment; filename=standings-{}.csv", contest.id);
  return {.body = csv + "\r\n",
          .headers = {{"Content-Type", "text/csv; charset=utf-8"},
                      {"Content-Disposition", disposition}}};
}

}  // namespace

Routes standings_routes() {
  return {
      {"GET",
       "/api/v1/contests/{id}/scoreboard",
       Audience::kAnyone,
       get_scoreboard,
       "A page of the scoreboard, and one's own row. An admin may ask for it unfrozen",
       {{"offset", "integer", false}, {"limit", "integer", false}, {"unfrozen", "boolean", false}}},
      {"GET", "/api/v1/contests/{id}/standings.csv", Audience::kAdmin, get_standings,
       "All of the standings, unfrozen"},
  };
}

}  // namespace spar::online
