#include <fmt/format.h>

#include <algorithm>
#include <thread>

#include "server/api/routes.hpp"
#include "server/written_problem.hpp"
#include "support/fs/files.hpp"
#include "support/hash.hpp"
#include "support/stopwatch.hpp"

namespace spar::online {
namespace {

constexpr Bytes kLargestArchive = mebibytes(512);
constexpr Bytes kLargestForm = mebibytes(16);
constexpr int kMostVersions = 1'000'000;

Json from_offer(const Offer& offer) {
  constexpr std::array kOrigins{"kit", "folder", "upload"};
  return {{"name", offer.name},
          {"title", offer.has_files() ? offer.summary.title : offer.name},
          {"origin", kOrigins.at(static_cast<std::size_t>(offer.origin))},
          {"status", offer.is_in_use ? "ready" : (offer.has_files() ? "checking" : "failed")},
          {"visibility", kVisibilityNames[static_cast<std::size_t>(offer.visibility)]},
          {"shows_solutions", offer.shows_solutions},
          {"version", offer.origin == Offer::Origin::kUpload && offer.is_in_use
                          ? Json(offer.version.number)
                          : Json()}};
}

Json from_version(const ProblemVersion& version) {
  return {{"version", version.number},
          {"status", ProblemVersion::kStatusNames[static_cast<std::size_t>(version.status)]},
          {"user", version.uploader},
          {"uploaded_at", time_text(version.uploaded_at)},
          {"size", version.size.count},
          {"written", version.is_written},
          {"check", version.report.empty() ? Json() : Json::parse(version.report)}};
}

const Offer& offer_in_path(Call& call) {
  const Offer* offer = call.find_offer(call.part("name"));
  return offer != nullptr ? *offer : call.offer(call.part("name"));
}

/// The latest, if `number` is zero.
ProblemVersion version_numbered(std::int64_t number, Call& call) {
  for (ProblemVersion& version : call.site.problems.versions_of(call.part("name"))) {
    if (number == 0 || version.number == number) return std::move(version);
  }
  throw Refusal(Status::kNotFound, "no such version of the problem has been uploaded");
}

Response get_offers(Call& call) {
  return json_response({{"problems", json::array_of(call.offers(), from_offer)},
                        {"kit_hidden", call.site.problems.is_kit_hidden()},
                        {"left_out", call.site.served_problems.faults()},
                        {"largest_upload", kLargestArchive.count}});
}

Response get_offer(Call& call) {
  const Offer& offer = offer_in_path(call);
  Json document = from_offer(offer);
  document["versions"] = json::array_of(call.site.problems.versions_of(offer.name), from_version);
  document["outdated_submissions"] =
      call.site.submissions.count({.problem = offer.name, .is_outdated = true});
  return json_response(document);
}

/// It stands in addresses, in commands and in the names of files.
const std::string& name_for_upload(Call& call) {
  constexpr std::size_t kLongest = 64;
  const std::string& name = call.part("name");
  const auto is_plain = [](char c) { return is_word(c) || c == '-' || c == '.'; };
  if (name.empty() || name.size() > kLongest || !is_word(name.front()) ||
      printable_line(name) != name || !std::ranges::all_of(name, is_plain)) {
    throw InputError(fmt::format(
        "a problem's name has up to {} letters, digits, '-', '_' and '.', as in two-sum",
        kLongest));
  }
  if (const Offer* other = call.find_offer(name); other != nullptr && other->in_folder != nullptr) {
    throw Refusal(
        Status::kConflict,
        fmt::format(
            "the kit or a folder on the server has a problem called {}. Choose another name.",
            name));
  }
  return name;
}

/// Most checks take a few seconds, and a script then has its answer at once.
ProblemVersion await_check(std::int64_t number, Call& call) {
  using namespace std::chrono_literals;
  const bool may_wait = !contains(to_lower(call.request.header("prefer")), "respond-async");
  for (const Stopwatch waited;; std::this_thread::sleep_for(50ms)) {
    ProblemVersion version = version_numbered(number, call);
    // The workers of a server that has just started need a moment to enrol.
    const auto patience = call.site.registry.has_living_worker() ? 20s : 2s;
    if (version.status != ProblemVersion::Status::kChecking || !may_wait ||
        waited.elapsed() > patience)
      return version;
  }
}

std::string first_fault_in(const Json& check) {
  if (!check.at("faults").empty()) return check.at("faults").front();
  for (const Json& solution : check.at("solutions")) {
    if (solution.at("ok") == true) continue;
    return fmt::format("{} gets {}. {}", solution.value("file", ""), solution.value("verdict", ""),
                       solution.value("message", ""));
  }
  return "";
}

Response add_version(const http::Upload& archive, bool is_written,
                     std::optional<std::int64_t> latest, Call& call) {
  using enum ProblemVersion::Status;
  Site& site = call.site;
  const std::string& name = name_for_upload(call);
  ProblemVersion version{digest_of_file(archive.file), size_of(archive.file), is_written};
  if (version.size == Bytes()) throw InputError("the upload is empty. Send a zip or tar file.");
  version.summary = summary_of(site.uploads.load(name, version.digest, archive.path));
  site.archives.store(version.digest, archive.file);
  const std::int64_t number = site.problems.add_version(name, version, call.user().id, latest);
  if (number == 0) {
    const ProblemVersion other = version_numbered(0, call);
    throw Refusal(Status::kConflict, fmt::format("{} has saved the later version {} of {}",
                                                 other.uploader, other.number, name));
  }
  call.record(fmt::format("uploaded version {} of the problem {}", number, name));

  version = await_check(number, call);
  Json document = from_version(version);
  document["name"] = name;
  if (version.status != kFailed)
    return json_response(document, version.status == kPassed ? Status::kOk : Status::kAccepted);
  document["error"] = fmt::format("version {} has failed its check, and is not used: {}", number,
                                  first_fault_in(document["check"]));
  return json_response(document, Status::kUnprocessable);
}

Response put_archive(Call& call) {
  return add_version(*call.request.upload, false, std::nullopt, call);
}

Response put_form(Call& call) {
  const http::Upload archive(call.site.workspace, kLargestArchive);
  pack_written_problem(call.body(), call.site.languages, archive.file);
  std::optional<std::int64_t> latest;
  if (const auto given = call.given("latest_version")) latest = given->integer(0, kMostVersions);
  return add_version(archive, true, latest, call);
}

Response get_form(Call& call) {
  const ProblemVersion version = version_numbered(call.number("version", 0, kMostVersions), call);
  if (!version.is_written)
    throw Refusal(Status::kNotFound,
                  fmt::format("version {} was not written here", version.number));
  const auto served = call.site.uploads.open(call.part("name"), version.digest);
  const Setting form =
      Setting::parse(read_file(served->problem.folder / kWrittenForm), kWrittenForm);
  form.require_schema(1);
  return {.body = form.json()};
}

Response get_archive(Call& call) {
  const ProblemVersion version = version_numbered(call.numeric_part("number"), call);
  Fd file = call.site.workspace.new_file();
  call.site.archives.fetch(version.digest, file);
  const std::string& name = call.part("name");
  call.record(fmt::format("downloaded version {} of the problem {}", version.number, name));
  const std::map<std::string, const char*> endings{
      {"PK", ".zip"}, {"\x1F\x8B", ".tar.gz"}, {"\xFD\x37", ".tar.xz"}, {"BZ", ".tar.bz2"}};
  const auto ending = endings.find(read_start(file, {2}));
  return file_download(std::move(file), name + (ending != endings.end() ? ending->second : ".tar"),
                       "application/octet-stream");
}

Response patch_offer(Call& call) {
  const Offer& offer = offer_in_path(call);
  ProblemStore& store = call.site.problems;
  const auto word = call.given("visibility");
  const auto solutions = call.given("shows_solutions");
  const auto number = call.given("version");
  // All is read before anything is changed.
  const auto visibility =
      word ? static_cast<Visibility>(choice_in(*word, kVisibilityNames)) : offer.visibility;
  const bool shows_solutions = solutions ? solutions->flag() : offer.shows_solutions;
  if (offer.in_folder != nullptr && !shows_solutions)
    solutions->reject("is only for an uploaded problem");
  if (number) {
    const ProblemVersion version =
        version_numbered(static_cast<std::int64_t>(number->integer(1, kMostVersions)), call);
    if (version.status == ProblemVersion::Status::kChecking)
      throw Refusal(Status::kConflict, "that version is still being checked");
    store.use_version(offer.name, version.number);
  }
  if (word) store.set_visibility(offer.name, visibility);
  if (solutions) store.set_shows_solutions(offer.name, shows_solutions);
  call.record(fmt::format("changed the problem {} ({})", offer.name, call.choices()));
  return json_response(Json::object());
}

Response delete_offer(Call& call) {
  const Offer& offer = offer_in_path(call);
  const auto holds_it = [&](const Contest& contest) { return contest.holds(offer.name); };
  if (std::ranges::any_of(call.calendar().contests, holds_it) ||
      !call.site.problems.remove(offer.name)) {
    throw Refusal(Status::kConflict,
                  "only an uploaded problem can be removed, and only if no submission, check or "
                  "contest needs it. Retire it instead.");
  }
  call.record("removed the problem " + offer.name);
  return json_response(Json::object());
}

Response put_kit(Call& call) {
  const bool is_hidden = call.body()["hidden"].flag();
  call.site.problems.set_kit_hidden(is_hidden);
  call.record(is_hidden ? "hid the kit" : "showed the kit");
  return json_response({{"hidden", is_hidden}});
}

}  // namespace

Routes admin_problem_routes() {
  using enum Audience;
  using enum Work;
  const std::string one = "/api/v1/admin/problems/{name}";
  const std::vector<Field> form{{"title"},
                                {"statement"},
                                {"cases", "array", true, "object"},
                                {"subtasks", "array", false, "number"},
                                {"reference", "string", false},
                                {"language", "string", false},
                                {"time_seconds", "number", false},
                                {"memory_mib", "integer", false},
                                {"float_tolerance", "number", false},
                                {"hints", "string", false},
                                {"editorial", "string", false},
                                {"latest_version", "integer", false}};
  return {
      {"GET", "/api/v1/admin/problems", kAdmin, get_offers, "All problems, and who may see each"},
      {"GET", one, kAdmin, get_offer, "One of them, with its versions and their checks"},
      {"PUT",
       one,
       kAdmin,
       put_archive,
       "Upload a zip or tar file as its next version",
       {},
       Status::kOk,
       kLengthy,
       kLargestArchive},
      {"PATCH",
       one,
       kAdmin,
       patch_offer,
       "Publish, hide or retire it, or choose the version in use",
       {{"visibility", "string", false},
        {"shows_solutions", "boolean", false},
        {"version", "integer", false}}},
      {"DELETE", one, kAdmin, delete_offer, "Remove an uploaded problem that nothing needs"},
      {"PUT", one + "/form", kAdmin, put_form, "Write its next version", form, Status::kOk,
       kLengthy, kLargestForm},
      {"GET",
       one + "/form",
       kAdmin,
       get_form,
       "What a version was written from, by default the latest",
       {{"version", "integer", false}},
       Status::kOk,
       kLengthy},
      {"GET",
       one + "/versions/{number}",
       kAdmin,
       get_archive,
       "The archive of a version",
       {},
       Status::kOk,
       kLengthy},
      {"PUT",
       "/api/v1/admin/kit",
       kAdmin,
       put_kit,
       "Hide or show the kit's problems",
       {{"hidden", "boolean"}}},
  };
}

}  // namespace spar::online
