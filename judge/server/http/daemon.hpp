#pragma once

#include <functional>

#include "server/http/message.hpp"
#include "support/fs/fd.hpp"
#include "support/units.hpp"

namespace spar::http {

/// What answers requests. It is called on the one thread that serves all connections, so it must
/// neither wait nor throw.
class Handler {
 public:
  virtual ~Handler() = default;

  /// `reply` is to be called once, from any thread. The request lasts until then.
  virtual void handle(const Request& request, std::function<void(Response)> reply) = 0;
  /// For a request that is not even read.
  virtual Response refuse(const Refusal& refusal) = 0;
  virtual Bytes largest_body() const { return mebibytes(1); }
  /// Whether `admit` is to be asked before the body is read.
  virtual bool takes_upload(const Request& /*request*/) const { return false; }
  /// Either gives the request an upload or refuses it. `decide` is to be called once, from any
  /// thread.
  virtual void admit(Request& /*request*/,
                     const std::function<void(std::optional<Response> refusal)>& decide) {
    decide(std::nullopt);
  }
  /// Called when a reply has been sent, or its connection is lost.
  virtual void on_request_end() {}
};

/// Raises this process's limit on open files, and returns the connections that it leaves room for.
std::size_t make_room_for_connections();

/// Serves HTTP on a thread of its own, until the process ends or the result is called. That may be
/// done only while no reply is outstanding. A process has one daemon.
std::function<void()> start_daemon(const Fd& listener, std::size_t most_connections,
                                   Handler& handler);

}  // namespace spar::http
