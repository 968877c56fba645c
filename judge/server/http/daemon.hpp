#pragma once

#include <functional>

#include "server/http/message.hpp"
#include "support/fd.hpp"
#include "support/units.hpp"

namespace spar::http {

constexpr Bytes kLargestBody = mebibytes(1);

/// What answers requests. It is called on the one thread that serves all connections, so it must
/// neither wait nor throw.
class Handler {
 public:
  virtual ~Handler() = default;

  /// `reply` is to be called once, from any thread. The request lasts until then.
  virtual void handle(const Request& request, std::function<void(Response)> reply) = 0;
  /// For a request that is not even read.
  virtual Response refuse(const Refusal& refusal) = 0;
};

/// Raises this process's limit on open files, and returns the connections that it leaves room for.
std::size_t make_room_for_connections();

/// Serves HTTP on a thread of its own, until the process ends.
void start_daemon(const Fd& listener, std::size_t most_connections, Handler& handler);

}  // namespace spar::http
