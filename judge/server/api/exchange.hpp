#pragma once

#include "json/common.hpp"
#include "server/http/message.hpp"
#include "store/online/clock.hpp"
#include "support/settings.hpp"

// Reading the values of a request, and making a response.
namespace spar::online {

using http::Refusal;
using http::Response;
using http::Status;
using json::Json;

std::string json_text(const Json& value);
Response json_response(const Json& document, Status status = Status::kOk);

/// Letters, digits and the characters of `plain` stay as they are.
std::string percent_encoded(std::string_view text, std::string_view plain);

/// Has a browser save the response as a file of that name.
Response as_download(Response response, const std::string& name, const std::string& media_type);
Response file_download(Fd file, const std::string& name, const std::string& media_type);
Response csv_download(const std::vector<Strings>& rows, const std::string& name);

/// The number, or null.
Json number_or_null(std::optional<double> number);

/// The place of its text among `words`. InputError if it is none of them.
std::size_t choice_in(const Setting& setting, const Strings& words);
/// Trimmed. InputError if that is empty or has more than `most` characters.
std::string text_in(const Setting& setting, std::size_t most);
Time time_in(const Setting& setting);

}  // namespace spar::online
