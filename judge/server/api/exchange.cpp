#include "server/api/exchange.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/csv.hpp"

namespace spar::online {

std::string json_text(const Json& value) {
  return value.dump(-1, ' ', true, Json::error_handler_t::replace);
}

Response json_response(const Json& document, Status status) {
  return {status, json_text(document) + '\n'};
}

std::string percent_encoded(std::string_view text, std::string_view plain) {
  std::string encoded;
  for (const char c : text) {
    const bool is_plain = is_letter(c) || is_digit(c) || contains(plain, {&c, 1});
    encoded += is_plain ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return encoded;
}

Response as_download(Response response, const std::string& name, const std::string& media_type) {
  const std::string encoded = percent_encoded(name, ".-_");
  response.headers["Content-Type"] = media_type;
  response.headers["Content-Disposition"] =
      (encoded == name ? "attachment; filename=" : "attachment; filename*=UTF-8''") + encoded;
  return response;
}

Response file_download(Fd file, const std::string& name, const std::string& media_type) {
  return as_download({.file = std::make_shared<const Fd>(std::move(file))}, name, media_type);
}

Response csv_download(const std::vector<Strings>& rows, const std::string& name) {
  return as_download({.body = csv_file(rows)}, name, "text/csv; charset=utf-8");
}

Json number_or_null(std::optional<double> number) { return number ? Json(*number) : Json(); }

std::size_t choice_in(const Setting& setting, const Strings& words) {
  const auto found = std::ranges::find(words, setting.text());
  if (found == words.end()) setting.reject("must be one of: " + join(words, ", "));
  return static_cast<std::size_t>(found - words.begin());
}

std::string text_in(const Setting& setting, std::size_t most) {
  std::string text(trim(setting.text()));
  if (text.empty() || characters_of(text).size() > most)
    setting.reject(fmt::format("must have from 1 to {} characters", most));
  return text;
}

Time time_in(const Setting& setting) {
  if (const std::optional<Time> time = time_from(setting.text())) return *time;
  setting.reject("must be a time in UTC, such as 2026-01-31T09:30:00Z");
}

}  // namespace spar::online
