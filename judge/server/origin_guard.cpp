#include "server/origin_guard.hpp"

#include <fmt/format.h>

#include "server/http/socket.hpp"
#include "support/error.hpp"
#include "support/fs/places.hpp"
#include "support/unicode.hpp"

namespace spar::online {
namespace {

std::string without_port(const std::string& authority) {
  if (authority.starts_with('[')) return authority.substr(1, authority.find(']') - 1);
  return authority.substr(0, authority.find(':'));
}

/// As a browser writes it in the Origin header.
std::string origin_of(const std::string& url) {
  std::string origin = to_lower(url);
  if (origin.ends_with('/')) origin.pop_back();
  const bool is_https = origin.starts_with("https://");
  const std::size_t start = origin.find("://") + 3;
  if (!(is_https || origin.starts_with("http://")) || origin.size() == start ||
      origin.find_first_of("/?#@ ", start) != std::string::npos) {
    throw InputError(fmt::format(
        "--public-url takes a scheme and a host, such as https://judge.example.org, not '{}'",
        url));
  }
  const std::string_view usual_port = is_https ? ":443" : ":80";
  if (origin.ends_with(usual_port)) origin.resize(origin.size() - usual_port.size());
  return origin;
}

}  // namespace

OriginGuard::OriginGuard(const std::string& host, const std::string& public_url) {
  host_names_ = {"localhost", to_lower(host), to_lower(host_name())};
  if (public_url.empty()) return;
  public_origin_ = origin_of(public_url);
  host_names_.push_back(without_port(public_origin_.substr(public_origin_.find("://") + 3)));
}

void OriginGuard::admit(const http::Request& request) const {
  // A page that has pointed its own name at this machine still sends that name.
  const std::string authority = to_lower(request.header("host"));
  const std::string host = without_port(authority);
  if (!http::is_address(host) && !is_one_of(host, host_names_)) {
    throw http::Refusal(
        http::Status::kForbidden,
        fmt::format("this judge is not known as '{}'. --public-url gives it a name.", host));
  }
  const std::string origin = to_lower(request.header("origin"));
  const bool is_reading = request.method == "GET" || request.method == "HEAD";
  if (!is_reading && !is_one_of(origin, {"", "http://" + authority, public_origin_})) {
    throw http::Refusal(http::Status::kForbidden,
                        fmt::format("a page of {} may change nothing here. If that is this judge's "
                                    "address, pass it to --public-url.",
                                    origin));
  }
  std::string named = request.path;
  for (const auto& [name, value] : request.query) named += ' ' + value;
  if (!is_utf8(named)) throw InputError("the address is not UTF-8");
}

std::string OriginGuard::client_of(const http::Request& request) const {
  const std::string chain = request.header("x-forwarded-for");
  const bool is_local = request.peer.starts_with("127.") || request.peer == "::1";
  if (public_origin_.empty() || !is_local || chain.empty()) return request.peer;
  // The proxy wrote the last. A client can write any before it.
  return std::string(trim(split(chain, ',').back()));
}

}  // namespace spar::online
