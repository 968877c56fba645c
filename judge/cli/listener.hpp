#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>

namespace spar::cli {

/// Takes JSON that a browser extension or a local program posts to 127.0.0.1. It refuses what a web
/// page sends.
class Listener {
 public:
  /// `take` gets each body, and returns whether it was sound. Port 0 picks a free one.
  Listener(std::uint16_t port, std::function<bool(const std::string&)> take);
  ~Listener();

  std::uint16_t port() const;

  /// Waits for something to happen, and deals with it.
  void serve_once();

 private:
  struct Server;
  std::unique_ptr<Server> server_;
};

}  // namespace spar::cli
