#include "remote/transport.hpp"

#include <curl/curl.h>
#include <fmt/format.h>

#include <memory>

#include "support/shared_library.hpp"
#include "support/units.hpp"

namespace spar::remote {
namespace {

struct Libcurl : SharedLibrary {
  Libcurl() : SharedLibrary("libcurl.so.4") {}

  SPAR_IMPORT(curl_easy_init);
  SPAR_IMPORT(curl_easy_setopt);
  SPAR_IMPORT(curl_easy_perform);
  SPAR_IMPORT(curl_easy_getinfo);
  SPAR_IMPORT(curl_easy_strerror);
  SPAR_IMPORT(curl_easy_cleanup);
  SPAR_IMPORT(curl_slist_append);
  SPAR_IMPORT(curl_slist_free_all);
};

std::size_t append_to_body(const char* piece, std::size_t /*one*/, std::size_t size,
                           void* context) {
  std::string& body = *static_cast<std::string*>(context);
  return body.append(piece, size).size() <= mebibytes(64).count ? size : 0;
}

}  // namespace

Reply fetch(const std::string& url, const std::string& token, const std::string& json) {
  static const Libcurl curl;
  // It is kept, and its connection with it.
  static const std::unique_ptr<CURL, void (*)(CURL*)> handle(curl.curl_easy_init(),
                                                             curl.curl_easy_cleanup);
  const std::unique_ptr<curl_slist, void (*)(curl_slist*)> headers(
      curl.curl_slist_append(nullptr, "Content-Type: application/json"), curl.curl_slist_free_all);
  if (!token.empty())
    curl.curl_slist_append(headers.get(), ("Authorization: Bearer " + token).c_str());

  Reply reply;
  // The parentheses keep curl.h's macros of the same names out.
  const auto set = [&](CURLoption option, auto value) {
    (curl.curl_easy_setopt)(handle.get(), option, value);
  };
  set(CURLOPT_URL, url.c_str());
  set(CURLOPT_HTTPHEADER, headers.get());
  set(CURLOPT_CONNECTTIMEOUT, 10L);
  set(CURLOPT_TIMEOUT, 60L);
  set(CURLOPT_WRITEFUNCTION, append_to_body);
  set(CURLOPT_WRITEDATA, &reply.body);
  set(CURLOPT_POSTFIELDS, json.c_str());
  if (json.empty()) set(CURLOPT_HTTPGET, 1L);
  if (const CURLcode code = curl.curl_easy_perform(handle.get()); code != CURLE_OK) {
    throw Unreachable(fmt::format("cannot reach {}: {}", url, curl.curl_easy_strerror(code)));
  }
  (curl.curl_easy_getinfo)(handle.get(), CURLINFO_RESPONSE_CODE, &reply.status);
  return reply;
}

}  // namespace spar::remote
