// What the staff see of their students' work, for one contest or for all of a group's.
#include <fmt/format.h>

#include <algorithm>

#include "server/api/contests.hpp"
#include "server/api/routes.hpp"
#include "server/fault_groups.hpp"
#include "store/online/participants.hpp"
#include "support/csv.hpp"
#include "support/fs/archive.hpp"

namespace spar::online {
namespace {

constexpr const char* kWithheld =
    "This problem is also in a contest or homework that you do not assist in, so its sources wait "
    "until that ends";

/// A contest that is open to all has only those who came.
std::vector<Id> students_of(const Contest& contest, const Standings& standings,
                            Database& database) {
  std::vector<Id> students;
  if (contest.is_homework || contest.group_id != kWholeSite || contest.needs_sign_up) {
    for (const auto& [user, participant] : participants_of(database, contest)) {
      if (!participant.is_virtual) students.push_back(user);
    }
  } else {
    for (const Line* line : standings.places) students.push_back(line->user_id);
  }
  return students;
}

/// Students by problems. It includes those who have sent nothing.
class Gradebook {
 public:
  struct Column {
    const Contest& contest;
    const Standings& standings;
    std::size_t index;

    const std::string& problem() const { return contest.problems[index]; }
    std::string label() const { return Contest::label_at(index); }
    /// Null if they have sent nothing.
    const Cell* cell_of(const User& student) const {
      const Line* line = standings.line_of(student.id);
      return line != nullptr && !line->is_virtual && line->work_on(index).tries > 0
                 ? &line->work_on(index)
                 : nullptr;
    }
  };

  /// Of the group or the contest in the path.
  explicit Gradebook(Call& call) {
    if (contains(call.request.path, "/groups/")) {
      const UserGroup group = call.managed_group(call.numeric_part("id"));
      title = "the group " + group.name;
      students.group = group.id;
      const std::vector<Contest>& all = call.calendar().contests;
      std::for_each(all.rbegin(), all.rend(), [&](const Contest& one) {
        if (one.group_id == group.id && call.sees_results_of(one)) views_.push_back({one});
      });
    } else {
      views_.push_back({call.graded_contest()});
      title = name_in_log(views_.front().contest);
    }
    standings_ = call.site.scoreboards.of_each(views_);
    if (students.group == 0)
      students.among = students_of(views_.front().contest, *standings_.front(), call.site.database);
    for (std::size_t at = 0; at < views_.size(); ++at) {
      for (std::size_t index = 0; index < views_[at].contest.problems.size(); ++index)
        columns.push_back({views_[at].contest, *standings_[at], index});
    }
  }
  Gradebook(const Gradebook&) = delete;

  double total_of(const User& student) const {
    double total = 0;
    for (const auto& standings : standings_) {
      const Line* line = standings->line_of(student.id);
      if (line != nullptr && !line->is_virtual) total += line->points;
    }
    return rounded_points(total);
  }

  std::string title;
  UserFilter students;
  std::vector<Column> columns;

 private:
  std::vector<BoardView> views_;
  std::vector<std::shared_ptr<const Standings>> standings_;
};

Json from_student(const User& student) {
  return {{"name", student.name}, {"full_name", student.full_name}};
}

/// Thousands of cells are written several times as fast without a Json for each.
void append_row(std::string& text, const User& student, const Gradebook& book) {
  const auto out = std::back_inserter(text);
  fmt::format_to(out, R"({{"name":{},"full_name":{},"points":{},"cells":[)",
                 json_text(student.name), json_text(student.full_name), book.total_of(student));
  for (const Gradebook::Column& column : book.columns) {
    if (&column != book.columns.data()) text += ',';
    const Cell* cell = column.cell_of(student);
    if (cell == nullptr) {
      text += "null";
      continue;
    }
    fmt::format_to(
        out, R"({{"points":{},"submission":{},"tries":{}{}{}{}}})", cell->points,
        cell->best_submission, cell->tries, cell->solved_after ? R"(,"solved":true)" : "",
        cell->is_late ? R"(,"late":true)" : "", cell->pending > 0 ? R"(,"pending":true)" : "");
  }
  text += "]}";
}

Response get_gradebook(Call& call) {
  Gradebook book(call);
  book.students.text = trim(call.request.parameter("search"));
  const UserPage page =
      call.site.accounts.list(book.students, call.page_start(), call.page_size(2000));
  Json columns = Json::array();
  for (const Gradebook::Column& column : book.columns) {
    Json& added = columns.emplace_back(from_problem_of(column.contest, column.problem(), call));
    added["contest"] = column.contest.id;
    added["contest_title"] = column.contest.title;
  }
  std::string text =
      fmt::format(R"({{"total":{},"columns":{},"rows":[)", page.total, json_text(columns));
  for (const User& student : page.users) {
    if (&student != page.users.data()) text += ',';
    append_row(text, student, book);
  }
  return {.body = text + "]}\n"};
}

Response get_gradebook_csv(Call& call) {
  const Gradebook book(call);
  std::vector<Strings> rows{{"name", "full name", "total"}};
  for (const Gradebook::Column& column : book.columns)
    rows[0].push_back(
        csv_text(fmt::format("{}: {} {}", column.contest.title, column.label(), column.problem())));
  for (const User& student : call.site.accounts.list(book.students).users) {
    const auto is_pending = [&](const Gradebook::Column& column) {
      const Cell* cell = column.cell_of(student);
      return cell != nullptr && cell->pending > 0;
    };
    Strings& row = rows.emplace_back(Strings{
        csv_text(student.name), csv_text(student.full_name),
        points_in_csv(book.total_of(student), std::ranges::any_of(book.columns, is_pending))});
    for (const Gradebook::Column& column : book.columns) {
      const Cell* cell = column.cell_of(student);
      row.push_back(cell != nullptr ? points_in_csv(cell->points, cell->pending > 0) : "");
    }
  }
  call.record("downloaded the gradebook of " + book.title);
  return csv_download(rows, "gradebook.csv");
}

/// A part of a path that leads nowhere else, and that every system allows.
std::string safe_in_path(std::string text) {
  std::ranges::replace_if(
      text, [](char c) { return !is_word(c) && c != '-' && c != ' '; }, '_');
  return text;
}

std::string extension_for(const Submission& submission, const Languages& languages) {
  for (const Language& language : languages.all()) {
    if (language.name == submission.language) return language.extensions.front();
  }
  return ".txt";
}

/// Calls `visit` with each student who has sent something there, and their best submission.
void for_each_best(const Gradebook::Column& column, const std::vector<User>& students, Call& call,
                   const std::function<void(const User&, const Cell&, const Submission&)>& visit) {
  for (const User& student : students) {
    if (const Cell* cell = column.cell_of(student))
      visit(student, *cell, call.site.submissions.find(cell->best_submission).value());
  }
}

Response get_sources(Call& call) {
  const Gradebook book(call);
  const std::vector<User> students = call.site.accounts.list(book.students).users;
  Fd file = call.site.workspace.new_file();
  ZipWriter zip(file);
  for (const Gradebook::Column& column : book.columns) {
    const std::string folder = fmt::format("{}-{}/{}-{}/", column.contest.id,
                                           safe_in_path(without_middle(column.contest.title, 100)),
                                           column.label(), safe_in_path(column.problem()));
    if (!call.may_supervise(column.problem())) {
      zip.add(folder + "withheld.txt", std::string(kWithheld) + ".\n");
      continue;
    }
    for_each_best(column, students, call,
                  [&](const User& student, const Cell&, const Submission& one) {
                    zip.add(fmt::format("{}{}-{}{}", folder, safe_in_path(student.name), one.id,
                                        extension_for(one, call.site.languages)),
                            one.source);
                  });
  }
  zip.finish();
  call.record("downloaded the sources of " + book.title);
  return file_download(std::move(file), "sources.zip", "application/zip");
}

const Gradebook::Column& column_of(const std::string& problem, const Gradebook& book, Call& call) {
  const auto found = std::ranges::find(book.columns, problem, &Gradebook::Column::problem);
  if (found == book.columns.end())
    throw InputError("problem must be the name of one of its problems");
  if (!call.may_supervise(problem)) throw Refusal(Status::kForbidden, kWithheld);
  return *found;
}

Response get_faults(Call& call) {
  const Gradebook book(call);
  const std::vector<User> students = call.site.accounts.list(book.students).users;
  FaultGroups groups;
  std::map<std::string, std::size_t> counts{
      {"solved", 0}, {"failing", 0}, {"waiting", 0}, {"explaining", 0}, {"unexplained", 0}};
  const auto visit = [&](const User& student, const Cell& cell, const Submission& one) {
    const bool is_failing = !cell.solved_after && !one.verdict.empty();
    ++counts[is_failing ? "failing" : (cell.solved_after ? "solved" : "waiting")];
    if (!is_failing) return;
    groups.add(one, from_student(student));
    if (one.can_be_explained() && one.explanation.empty())
      ++counts[one.awaits_explanation ? "explaining" : "unexplained"];
  };
  for_each_best(column_of(call.request.parameter("problem"), book, call), students, call, visit);
  Json document(counts);
  document.update({{"students", students.size()}, {"groups", groups.document()}});
  return json_response(document);
}

Response post_faults(Call& call) {
  const Gradebook book(call);
  const std::string name = call.body()["problem"].text();
  const Gradebook::Column& column = column_of(name, book, call);
  std::size_t count = 0;
  const auto visit = [&](const User&, const Cell& cell, const Submission& one) {
    if (cell.solved_after || !one.can_be_explained() || !one.explanation.empty()) return;
    try {
      call.site.submissions.ask_for_explanation(one);
      ++count;
    } catch (const QueueFull&) {
      return;  // It stays unexplained, and can be asked for again.
    }
  };
  for_each_best(column, call.site.accounts.list(book.students).users, call, visit);
  call.record(fmt::format("asked for {} of {} in {}", count_of(count, "explanation"),
                          column.problem(), book.title));
  return json_response({{"count", count}});
}

}  // namespace

Routes gradebook_routes() {
  constexpr Audience kStaff = Audience::kStaff;
  const std::string faults = "/api/v1/contests/{id}/faults";
  Routes routes{
      {"GET",
       faults,
       kStaff,
       get_faults,
       "Those who fail a problem, grouped by the fault that they share",
       {{"problem"}},
       Status::kOk,
       Work::kLengthy},
      {"POST",
       faults,
       kStaff,
       post_faults,
       "Ask for the explanations that these groups lack",
       {{"problem"}},
       Status::kAccepted,
       Work::kLengthy},
  };
  for (const std::string owner : {"/api/v1/contests/{id}", "/api/v1/groups/{id}"}) {
    routes.push_back(
        {"GET",
         owner + "/gradebook",
         kStaff,
         get_gradebook,
         "A page of the students, with their points on each problem",
         {{"search", "string", false}, {"offset", "integer", false}, {"limit", "integer", false}}});
    routes.push_back({"GET",
                      owner + "/gradebook.csv",
                      kStaff,
                      get_gradebook_csv,
                      "All of the gradebook",
                      {},
                      Status::kOk,
                      Work::kLengthy});
    routes.push_back({"GET",
                      owner + "/sources.zip",
                      kStaff,
                      get_sources,
                      "Each student's best source for each problem",
                      {},
                      Status::kOk,
                      Work::kLengthy});
  }
  return routes;
}

}  // namespace spar::online
