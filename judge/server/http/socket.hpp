#pragma once

#include "support/fs/fd.hpp"

struct sockaddr;

namespace spar::http {

/// A listening TCP socket. InputError if it cannot be had. Port 0 takes any that is free.
/// `advice` says what to do if the port is in use.
Fd listen_on(const std::string& host, std::uint16_t port,
             const std::string& advice = "--port names another.");

std::uint16_t port_of(const Fd& socket);

/// In numbers, such as 127.0.0.1 or ::1.
std::string address_text(const sockaddr& address);

/// Whether a host is an IPv4 or IPv6 address, not a name.
bool is_address(const std::string& host);

}  // namespace spar::http
