#pragma once

#include "server/http/message.hpp"

namespace spar::online {

/// Keeps other sites' pages from using the server through a user's browser.
class OriginGuard {
 public:
  /// `host` is the one that is listened on. `public_url` is what a proxy offers the server as, or
  /// empty. InputError if that is not a scheme and a host.
  OriginGuard(const std::string& host, const std::string& public_url);

  /// Throws a Refusal for an unknown Host, for a change that another site asks for, and for a path
  /// or a query that is not text.
  void admit(const http::Request& request) const;

  /// Behind a proxy on this machine, the address that the proxy names.
  std::string client_of(const http::Request& request) const;
  bool is_secure() const { return public_origin_.starts_with("https://"); }

 private:
  std::string public_origin_;
  Strings host_names_;
};

}  // namespace spar::online
