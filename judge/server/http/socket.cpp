#include "server/http/socket.hpp"

#include <arpa/inet.h>
#include <fmt/format.h>
#include <netdb.h>
#include <sys/socket.h>

#include <array>
#include <memory>

#include "support/error.hpp"

namespace spar::http {

Fd listen_on(const std::string& host, std::uint16_t port, const std::string& advice) {
  const auto refuse = [&](const std::string& reason) {
    throw InputError(fmt::format("cannot listen on {} port {}: {}", host, port, reason));
  };
  addrinfo wanted{};
  wanted.ai_socktype = SOCK_STREAM;
  addrinfo* found = nullptr;
  const int error = getaddrinfo(host.c_str(), std::to_string(port).c_str(), &wanted, &found);
  if (error != 0) refuse(gai_strerror(error));
  const std::unique_ptr<addrinfo, void (*)(addrinfo*)> owner(found, freeaddrinfo);

  Fd listener(socket(found->ai_family, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0));
  const int on = 1;
  if (!listener || setsockopt(listener.get(), SOL_SOCKET, SO_REUSEADDR, &on, sizeof on) != 0 ||
      bind(listener.get(), found->ai_addr, found->ai_addrlen) != 0 ||
      listen(listener.get(), SOMAXCONN) != 0) {
    refuse(errno == EADDRINUSE ? "it is in use. " + advice : errno_text());
  }
  return listener;
}

std::uint16_t port_of(const Fd& socket) {
  // The port lies at the same place in both kinds of address.
  sockaddr_in6 address{};
  socklen_t size = sizeof address;
  checked(getsockname(socket.get(), reinterpret_cast<sockaddr*>(&address), &size), "read a port");
  return ntohs(address.sin6_port);
}

std::string address_text(const sockaddr& address) {
  std::array<char, NI_MAXHOST> text{};
  getnameinfo(&address, address.sa_family == AF_INET ? sizeof(sockaddr_in) : sizeof(sockaddr_in6),
              text.data(), text.size(), nullptr, 0, NI_NUMERICHOST);
  constexpr std::string_view kMapped = "::ffff:";
  const std::string whole = text.data();
  return whole.starts_with(kMapped) ? whole.substr(kMapped.size()) : whole;
}

bool is_address(const std::string& host) {
  in6_addr address{};
  return inet_pton(AF_INET, host.c_str(), &address) == 1 ||
         inet_pton(AF_INET6, host.c_str(), &address) == 1;
}

}  // namespace spar::http
