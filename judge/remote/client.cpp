#include "remote/client.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>

#include "support/fs/files.hpp"
#include "support/fs/places.hpp"
#include "support/hash.hpp"
#include "support/unicode.hpp"

namespace spar::remote {
namespace {

using Json = nlohmann::ordered_json;

std::string normal_url(std::string url) {
  if (!url.starts_with("http://") && !url.starts_with("https://")) {
    throw InputError(
        fmt::format("a judge's URL begins with http:// or https://, unlike '{}'", url));
  }
  while (url.ends_with('/')) url.pop_back();
  return url;
}

/// Returns the reply, which has the key `wanted`.
Json exchange(const std::string& url, const std::string& token, const Json& body,
              const char* wanted) {
  const Reply reply = fetch(
      url, token, body.is_null() ? "" : body.dump(-1, ' ', false, Json::error_handler_t::replace));
  Json document = Json::parse(reply.body, nullptr, false);
  if (reply.status < 300 && document.contains(wanted)) return document;

  const bool is_spar = document.contains("error") && document["error"].is_string();
  const std::string reason =
      is_spar ? document["error"].get<std::string>()
              : fmt::format("{} does not answer as spar does: its status is {}", url, reply.status);
  if (reply.status >= 500) throw Unreachable(reason);
  if (reply.status == 401 && is_spar) throw LoginNeeded(reason);
  if (reply.status == 404 && !body.is_null()) {
    throw InputError(fmt::format("nothing is at {}. Give the judge's URL, not a page's.", url));
  }
  throw InputError(reason);
}

}  // namespace

Client::Client(std::string url, const fs::path& data_folder)
    : url_(normal_url(std::move(url))),
      token_file_(data_folder / "tokens/v1" / digest({url_})),
      token_(trim(environment_variable("SPAR_TOKEN"))) {
  const auto is_well_formed = [&] { return std::all_of(token_.begin(), token_.end(), is_word); };
  if (!is_well_formed()) {
    throw InputError("a token has only letters and digits. Is SPAR_TOKEN right?");
  }
  if (token_.empty() && is_file(token_file_)) token_ = trim(read_file(token_file_));
  // Logging in again replaces a damaged one.
  if (!is_well_formed()) token_.clear();
}

void Client::log_in(const std::string& name, const std::string& password) {
  token_ = exchange(url_ + "/api/v1/tokens", "", {{"name", name}, {"password", password}}, "token")
               .at("token");
  make_output_folder(token_file_.parent_path());
  fs::permissions(token_file_.parent_path(), fs::perms::owner_all);
  write_whole(token_file_, token_);
}

std::int64_t Client::submit(const std::string& problem, const std::string& language,
                            const std::string& source) const {
  if (!is_utf8(source)) throw InputError("the source's code is not UTF-8, so it cannot be sent");
  return exchange(url_ + "/api/v1/submissions", token_,
                  {{"problem", problem}, {"language", language}, {"source", source}}, "id")
      .at("id");
}

State Client::state_of(std::int64_t id) const {
  Json found = exchange(fmt::format("{}/api/v1/submissions/{}", url_, id), token_, {}, "status");
  State state{found["status"] == "queued", found["explanation_status"] == "pending",
              found["explanation_status"] == "withheld"};
  if (const Json& progress = found["progress"]; progress.is_object()) {
    state.cases_judged = progress.at("cases").size();
    state.case_count = progress.at("case_count");
  }
  if (Json& report = found["report"]; report.is_object()) {
    report["id"] = id;
    state.report = report.dump(-1, ' ', true) + '\n';
  }
  return state;
}

}  // namespace spar::remote
