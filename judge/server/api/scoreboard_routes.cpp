#include <fmt/format.h>

#include <algorithm>

#include "server/api/contests.hpp"
#include "server/api/routes.hpp"
#include "support/csv.hpp"

namespace spar::online {
namespace {

/// In homework a student learns nothing of the others, not even a rank.
Json from_line(const Line& line, const Contest& contest, const Standings* standings) {
  Json cells = Json::array();
  for (const Cell& counted : line.cells) {
    const Cell& cell =
        standings == nullptr && contest.has_points ? line.work_on(cells.size()) : counted;
    const std::optional<Span> time = counted.solved_after;
    const bool is_first = standings != nullptr && time && !line.is_virtual &&
                          time == standings->columns[cells.size()].first_solved_after;
    cells.push_back({{"rejections", cell.rejections},
                     {"pending", cell.pending},
                     {"minute", time ? Json(whole_minutes(*time)) : Json()},
                     {"first", is_first}});
    if (contest.has_points)
      cells.back().update({{"points", cell.points}, {"tries", cell.tries}, {"late", cell.is_late}});
  }
  Json row{{"rank", standings != nullptr ? Json(standings->rank_of(line)) : Json()},
           {"name", line.name},
           {"solved", line.solved},
           {"penalty", line.penalty.count()},
           {"cells", std::move(cells)}};
  if (contest.has_points) row["points"] = line.points;
  if (line.is_virtual) row["virtual"] = true;
  return row;
}

/// The contests whose freezes hide some of its results from the visitor.
std::vector<Contest> freezes_on(const Contest& contest, Call& call) {
  // An admin's screen may be on the wall, so even they have to ask.
  const bool asks_unfrozen = call.flag("unfrozen") && call.sees_results_of(contest);
  std::vector<Contest> freezes;
  for (const Contest& one : call.calendar().contests) {
    if (!one.has_freeze() || (asks_unfrozen && call.is_staff_of(one.group_id))) continue;
    if (!one.has_closed(contest.starts_at) && one.shares_problem_with(contest))
      freezes.push_back(one);
  }
  return freezes;
}

Response get_scoreboard(Call& call) {
  const Contest& contest = call.contest_in_path();
  const Time now = call.calendar().now;
  const bool sees_others = !contest.is_homework || call.sees_results_of(contest);
  const BoardView view{contest, sees_others ? freezes_on(contest, call) : std::vector<Contest>()};
  const auto standings = contest.has_started(now) ? call.site.scoreboards.of(view)
                                                  : std::make_shared<const Standings>();
  const auto is_frozen = [&](bool by_itself) {
    return std::ranges::any_of(view.freezes, [&](const Contest& one) {
      return (one.id == contest.id) == by_itself && one.is_frozen(now) &&
             !contest.has_closed(one.freezes_at());
    });
  };
  const Line* line = call.visitor() ? standings->line_of(call.user().id) : nullptr;
  if (line != nullptr && sees_others && !line->is_virtual && !line->has_place()) line = nullptr;
  const Json own =
      line != nullptr ? from_line(*line, contest, sees_others ? standings.get() : nullptr) : Json();

  Json rows = Json::array();
  Json solvers = Json::array();
  if (sees_others) {
    const std::size_t end =
        std::min(call.page_start() + call.page_size(), standings->places.size());
    for (std::size_t index = call.page_start(); index < end; ++index)
      rows.push_back(from_line(*standings->places[index], contest, standings.get()));
    for (const Standings::Column& column : standings->columns) solvers.push_back(column.solvers);
  } else if (line != nullptr) {
    rows.push_back(own);
  }
  return json_response({{"frozen", is_frozen(true)},
                        {"shares_freeze", is_frozen(false)},
                        {"total", sees_others ? standings->places.size() : rows.size()},
                        {"solvers", solvers},
                        {"rows", rows},
                        {"own", own}});
}

Strings points_row(const Line& line) {
  Strings row{points_in_csv(line.points, line.is_pending())};
  for (const Cell& cell : line.cells) row.push_back(points_in_csv(cell.points, cell.pending > 0));
  return row;
}

Strings icpc_row(const Line& line) {
  Strings row{std::to_string(line.solved), std::to_string(line.penalty.count())};
  for (const Cell& cell : line.cells) {
    row.push_back(std::to_string(cell.rejections));
    const std::string minute =
        cell.solved_after ? std::to_string(whole_minutes(*cell.solved_after)) : "";
    row.push_back(cell.pending > 0 ? kWaitingInCsv : minute);
  }
  return row;
}

Response get_standings(Call& call) {
  const Contest& contest = call.graded_contest();
  std::vector<Strings> rows{{"rank", "name", contest.has_points ? "points" : "solved,penalty"}};
  for (const std::string& problem : contest.problems) {
    const std::string label = contest.label_of(problem);
    rows[0].push_back(contest.has_points ? label : fmt::format("{0} rejections,{0} minute", label));
  }
  const auto standings = call.site.scoreboards.of({contest});
  for (const Line* line : standings->places) {
    Strings& row = rows.emplace_back(contest.has_points ? points_row(*line) : icpc_row(*line));
    row.insert(row.begin(), {std::to_string(standings->rank_of(*line)), csv_text(line->name)});
  }
  call.record("downloaded the standings of " + name_in_log(contest));
  return csv_download(rows, fmt::format("standings-{}.csv", contest.id));
}

}  // namespace

Routes standings_routes() {
  return {
      {"GET",
       "/api/v1/contests/{id}/scoreboard",
       Audience::kAnyone,
       get_scoreboard,
       "A page of the scoreboard, and one's own row. The staff may ask for it unfrozen",
       {{"offset", "integer", false}, {"limit", "integer", false}, {"unfrozen", "boolean", false}}},
      {"GET", "/api/v1/contests/{id}/standings.csv", Audience::kStaff, get_standings,
       "All of the standings, unfrozen"},
  };
}

}  // namespace spar::online
