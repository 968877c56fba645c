#include <fmt/format.h>

#include <charconv>

#include "grading/verify/labels.hpp"
#include "json/documents.hpp"
#include "problem/starter/starter.hpp"
#include "problem/statement/statement.hpp"
#include "server/api/routes.hpp"
#include "server/assets.hpp"
#include "support/decode.hpp"
#include "support/fs/files.hpp"
#include "support/unicode.hpp"
#include "toolchain/sources/source.hpp"

namespace spar::online {
namespace {

/// An admin can open any problem, but their list leaves out what they have put away.
bool is_listed(const Offer& offer, Call& call) {
  const bool is_put_away =
      offer.visibility == Visibility::kRetired ||
      (offer.origin == Offer::Origin::kKit && offer.visibility != Visibility::kPublished);
  const bool is_open_to_admin = call.is_admin() && !is_put_away;
  return offer.has_files() &&
         (is_open_to_admin || secrecy_of(offer, call.calendar()) != Secrecy::kHidden);
}

Response get_problems(Call& call) {
  std::map<std::string, Standing> standings;
  if (call.visitor()) standings = call.site.submissions.standings_of(call.user().id);
  std::vector<ListedProblem> problems;
  bool has_next = false;
  for (const Offer& offer : call.offers()) {
    if (!is_listed(offer, call)) continue;
    Problem listed{.name = offer.name, .title = offer.summary.title};
    const Standing& standing = standings[offer.name];
    // A topic is a hint.
    const bool gets_help = call.gets_help(offer.name);
    if (gets_help) {
      listed.teaching.difficulty = offer.summary.difficulty;
      listed.teaching.topic = offer.summary.topic;
    }
    problems.push_back({std::move(listed), standing, !has_next && !standing.best_time, gets_help});
    has_next = has_next || problems.back().is_next;
  }
  return {.body = json::list(problems)};
}

std::string shown_sample(const fs::path& file) {
  constexpr Bytes kLargest = kibibytes(64);
  const Bytes size = size_of(open_input(file));
  return size > kLargest ? fmt::format("[{}]\n", to_string(size)) : read_text(file, kLargest);
}

/// A zip made on Windows may have names in an old code page, and JSON cannot carry their bytes.
std::string attachment_name(const fs::path& file) {
  const std::string name = file.filename();
  return is_utf8(name) ? name : replace_all(printable_line(name), "\\x", "_");
}

/// What only a judge has to say of a problem.
Json circumstances_of(const Offer& offer, const Problem& problem, Call& call) {
  const Secrecy secrecy = call.secrecy(offer.name);
  const Contest* contest = call.calendar().counting(offer.name, call.calendar().now);
  Json attachments = Json::array();
  for (const fs::path& file : problem.teaching.attachments)
    attachments.push_back({{"name", attachment_name(file)}, {"size", fs::file_size(file)}});
  return {{"has_pdf", !problem.teaching.statement_pdf.empty()},
          {"attachments", attachments},
          {"guarded", secrecy == Secrecy::kGuarded},
          {"has_references", secrecy <= Secrecy::kRevealed && call.sees_solutions(offer) &&
                                 !with_reference(problem).empty()},
          {"version", offer.version.number != 0 ? Json(offer.version.number) : Json()},
          {"contest", contest != nullptr ? Json(contest->id) : Json()}};
}

Response get_problem(Call& call) {
  const Offer& offer = call.offer(call.part("name"));
  const ServedProblem& served = call.load(offer);
  Problem problem = served.problem;
  if (problem.time_rule) {
    if (const std::optional<Duration> limit =
            call.site.registry.time_limit_of(served.fingerprint)) {
      problem.budget.time = *limit;
      problem.time_rule.reset();
    }
  }
  if (call.secrecy(problem.name) > Secrecy::kRevealed) problem.teaching.editorial.clear();
  if (!call.gets_help(problem.name)) {
    problem.teaching.hints = problem.teaching.topic = "";
    problem.teaching.difficulty = 0;
  }
  const ProblemTexts texts{read_statement(problem), read_samples(problem, shown_sample),
                           read_hints(problem).size()};

  Json document = Json::parse(json::show(problem, texts));
  document["statement_html"] = html_from_markdown(texts.statement);
  document.update(circumstances_of(offer, problem, call));
  // Anyone can ask for this page, so the search for a shape is kept short.
  const auto shape = shape_of_samples(problem, std::chrono::milliseconds(50));
  for (const Language& language : call.site.languages.all()) {
    const Limits limits = problem.budget.limits_for(language);
    document["limits_by_language"][language.name] = {
        {"time_ms", problem.time_rule ? Json() : Json(json::milliseconds(limits.cpu))},
        {"memory_kib", limits.memory.kib()}};
    document["starters"][language.name] =
        starter_for(language.starter, reading_code(shape, problem.teaching.input, language));
  }
  return json_response(document);
}

const Problem& problem_that_gives(Call& call, const char* what, Secrecy most) {
  const Problem& problem = call.problem(call.part("name")).problem;
  call.require(most, problem.name, what);
  return problem;
}

Response prose_response(const std::string& markdown) {
  return json_response({{"markdown", markdown}, {"html", html_from_markdown(markdown)}});
}

Response get_hint(Call& call) {
  const Strings hints = read_hints(problem_that_gives(call, "hint", Secrecy::kAssigned));
  const auto number = static_cast<std::size_t>(call.numeric_part("number"));
  if (number == 0 || number > hints.size())
    throw Refusal(Status::kNotFound, "there is no such hint");
  return prose_response(hints[number - 1]);
}

Response get_editorial(Call& call) {
  const Problem& problem = problem_that_gives(call, "editorial", Secrecy::kRevealed);
  if (problem.teaching.editorial.empty()) throw Refusal(Status::kNotFound, "there is no editorial");
  return prose_response(read_editorial(problem));
}

Response get_solution(Call& call) {
  const Problem& problem = call.problem(call.part("name")).problem;
  call.require_solutions(problem.name, "reference");
  const Languages& languages = call.site.languages;
  const Source source = solution_in(languages.named(call.part("language")), problem, languages);
  Progress unheard;
  return json_response(
      {{"file", source.name},
       {"language", source.language->name},
       {"as_written", source.text},
       {"source", source.language->syntax == Syntax::kC ? bundle(source, unheard) : source.text}});
}

std::string percent_decoded(std::string_view address) {
  std::string text;
  while (!address.empty()) {
    const std::string_view digits = address.substr(1, 2);
    unsigned char byte = 0;
    const bool is_escape =
        address.front() == '%' &&
        std::from_chars(digits.data(), digits.data() + digits.size(), byte, 16).ptr -
                digits.data() ==
            2;
    text += is_escape && byte != 0 ? static_cast<char>(byte) : address.front();
    address.remove_prefix(is_escape ? 3 : 1);
  }
  return text;
}

/// Only what the statement shows, since a picture beside it may belong to the editorial.
Response get_picture(Call& call) {
  const ServedProblem& served = call.problem(call.part("name"));
  const std::string named = call.request.parameter("file");
  const std::string html = html_from_markdown(read_statement(served.problem));
  if (contains(html, "<img src=\"" + html_text(named) + '"')) {
    // LaTeX lets the extension be left out.
    for (const char* extension : {"", ".png", ".jpg", ".svg"}) {
      const fs::path file =
          served.problem.teaching.statement.parent_path() / (percent_decoded(named) + extension);
      const std::string type = media_type_of(file);
      if (!type.starts_with("image/") || !is_file(file) ||
          !is_within(fs::canonical(file), served.problem.folder)) {
        continue;
      }
      // Opened by itself, an SVG is a document, which must get nothing of this site's.
      return {.body = read_start(open_input(file, mebibytes(8)), mebibytes(8)),
              .headers = {{"Content-Type", type},
                          {"Content-Security-Policy",
                           "default-src 'none'; style-src 'unsafe-inline'; sandbox"}}};
    }
  }
  throw Refusal(Status::kNotFound, "the statement has no such picture");
}

Response get_pdf(Call& call) {
  const fs::path& file = call.problem(call.part("name")).problem.teaching.statement_pdf;
  if (file.empty()) throw Refusal(Status::kNotFound, "the problem has no PDF");
  Response response = file_download(open_input(file), "statement.pdf", "application/pdf");
  if (!call.flag("inline")) return response;
  // The usual policy would block the browser's own viewer, and the page's frame around it.
  response.headers["Content-Security-Policy"] = "frame-ancestors 'self'";
  response.headers.erase("Content-Disposition");
  return response;
}

Response get_attachment(Call& call) {
  const std::string name = call.request.parameter("file");
  for (const fs::path& file : call.problem(call.part("name")).problem.teaching.attachments) {
    if (attachment_name(file) == name)
      return file_download(open_input(file), name, "application/octet-stream");
  }
  throw Refusal(Status::kNotFound, "the problem has no such attachment");
}

}  // namespace

Routes problem_routes() {
  using enum Audience;
  const std::string one = "/api/v1/problems/{name}";
  return {
      {"GET", "/api/v1/problems", kAnyone, get_problems, "The problems, as `spar list --json`"},
      {"GET", one, kAnyone, get_problem, "A problem, as `spar show --json`, with its starters"},
      {"GET", one + "/hints/{number}", kAnyone, get_hint, "A hint, counted from 1"},
      {"GET", one + "/editorial", kAnyone, get_editorial, "The editorial"},
      {"GET", one + "/solutions/{language}", kAnyone, get_solution, "A reference solution"},
      {"GET",
       one + "/statement.pdf",
       kAnyone,
       get_pdf,
       "The statement, if it is a PDF",
       {{"inline", "boolean", false}}},
      {"GET",
       one + "/attachment",
       kAnyone,
       get_attachment,
       "A file that comes with the statement",
       {{"file"}}},
      {"GET", one + "/picture", kAnyone, get_picture, "A picture in the statement", {{"file"}}},
  };
}

}  // namespace spar::online
